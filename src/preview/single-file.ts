import { closeSync, mkdirSync, openSync, writeFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import type { Comparison } from '../changes/found.js';
import { faultyFiles, type Build } from '../curriculum/build.js';
import { errorCode, RunError, systemCause } from '../curriculum/errors.js';
import { DiskCurriculum } from '../files/disk-curriculum.js';
import { pageChanges } from './changes.js';
import { pageFiles, problemFile } from './files.js';
import { pageHtml } from './html.js';
import { outlineOf } from './outline.js';
import type { PageData, PageFile } from './page/data.js';

export interface PageOptions {
  /** The page's title. It defaults to the name of the root folder. */
  title?: string;
  /** If a comparison is given, the page starts by showing the report of the changes. */
  comparison?: Comparison;
  notes: string[];
}

function writePieces(file: string, pieces: Iterable<string>): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    const descriptor = openSync(file, 'w');
    try {
      for (const piece of pieces) writeFileSync(descriptor, piece);
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    if (!errorCode(error)) throw error;
    throw new RunError(`The preview cannot be written to ${file}: ${systemCause(error)}.`);
  }
}

/**
 * Writes the preview page for the files of a build, whatever the build's format. The page also holds the
 * glossary entries that these files link to. Returns the paths of those entries that are outside the build
 * and do not compile.
 */
export function writePreview(
  file: string,
  curriculum: DiskCurriculum,
  build: Build,
  { title, comparison, notes }: PageOptions,
): string[] {
  const changes = comparison && pageChanges(comparison, faultyFiles(build));
  const paths = new Set([
    ...[...build.files, ...build.affected].map(({ path }) => path),
    ...Object.keys(changes?.files ?? {}).filter((path) =>
      comparison!.sides.after.results.has(path),
    ),
  ]);
  const results = new Map(build.files.map((result) => [result.path, result]));
  const brokenEntries: string[] = [];

  function* files(): Generator<PageFile> {
    for (const each of pageFiles(curriculum, paths)) {
      if (!each.json && !paths.has(each.path)) brokenEntries.push(each.path);
      // A build finds some problems that compiling one file does not, such as a clash in the output folder.
      // So the page shows the build's list of problems if that list is longer.
      const result = results.get(each.path);
      const hasMore = result && result.problems.length > each.problems.length;
      const { problems, lines } = hasMore
        ? problemFile(each.path, result.problems, result.lines)
        : each;
      yield { ...each, problems, lines };
    }
  }
  const rest = (): Omit<PageData, 'files' | 'rulesUrl'> => ({
    title: title ?? basename(curriculum.options.root),
    outline: outlineOf(curriculum, [...paths, ...brokenEntries]),
    changes,
    notes,
  });
  writePieces(file, pageHtml(files(), rest, false));
  return brokenEntries;
}
