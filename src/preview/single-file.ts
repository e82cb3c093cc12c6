import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import type { Comparison } from '../changes/found.js';
import type { Build } from '../curriculum/build.js';
import { RunError, systemCause } from '../curriculum/errors.js';
import { DiskCurriculum } from '../files/disk-curriculum.js';
import { pageChanges } from './changes.js';
import { pageFiles, problemFile } from './files.js';
import { pageHtml } from './html.js';
import { Manifests } from './manifests.js';
import { outlineOf } from './outline.js';

export interface PageOptions {
  /** The root folder's name, unless given. */
  title?: string;
  /** With it, the page opens on the changes. */
  comparison?: Comparison;
}

/** The page for the files of a build, whatever its format. */
export function previewPage(
  built: DiskCurriculum,
  build: Build,
  { title, comparison }: PageOptions = {},
): string {
  const { options } = built;
  const curriculum =
    options.format === 'structured'
      ? built
      : new DiskCurriculum({ ...options, format: 'structured' });
  const manifests = new Manifests(curriculum);
  const changed = comparison?.files.filter(({ after }) => after) ?? [];
  const paths = new Set([...build.files, ...build.affected, ...changed].map(({ path }) => path));
  const results = new Map(build.files.map((result) => [result.path, result]));
  const files = [...pageFiles(curriculum, manifests, paths)].map((file) => {
    // A build may know of more than the file's own problems, such as a clash in the output folder.
    const result = results.get(file.path);
    if (!result || result.problems.length <= file.problems.length) return file;
    const { problems, lines } = problemFile(file.path, result.problems, result.lines);
    return { ...file, problems, lines };
  });
  return pageHtml({
    title: title ?? basename(options.root),
    outline: outlineOf(paths, manifests),
    files,
    changes: comparison && pageChanges(comparison),
  });
}

export function writePreview(
  file: string,
  curriculum: DiskCurriculum,
  build: Build,
  options?: PageOptions,
): void {
  const html = previewPage(curriculum, build, options);
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, html);
  } catch (error) {
    throw new RunError(`The preview cannot be written to ${file}: ${systemCause(error)}.`);
  }
}
