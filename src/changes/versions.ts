/** Two versions of a curriculum, and where to look for what differs. */

import { Curriculum } from '../curriculum/curriculum.js';
import { FileSource } from '../curriculum/file-source.js';
import { isMarkdown, isReadme } from '../curriculum/paths.js';
import { parentOf } from '../text/paths.js';

export interface Versions {
  /** Both compile to `structured`. */
  before: Curriculum;
  after: Curriculum;
  /** Every file whose text may differ, and those that only one version has. */
  paths: string[];
  /** Whether what `before` has at a path, or lacks there, may not be how it was. */
  isUnknown: (path: string) => boolean;
}

/** The files of any two sources, which a list of changes is quicker to give where there is one. */
export function differingPaths(before: FileSource, after: FileSource): string[] {
  const paths = [...new Set([...before.walk(), ...after.walk()])].filter(isMarkdown);
  const [earlier, later] = [before, after].map((files) => textsOf(files, paths));
  return paths.filter((_, index) => earlier![index] !== later![index]);
}

/** A file that cannot be read gives its problem, and one that is not there nothing. */
function textsOf(files: FileSource, paths: string[]): (string | undefined)[] {
  let batchEnd = 0;
  return paths.map((path, index) => {
    if (index === batchEnd) batchEnd = files.readAhead(paths, index);
    const contents = files.entry(path) && files.read(path);
    return contents && ('text' in contents ? contents.text : contents.problem.message);
  });
}

/** The files that did not change, and may still have started or stopped to compile, or to be read. */
export function bystanders({ before, after, paths }: Versions): string[] {
  const all = (): string[] => [...before.files.walk(), ...after.files.walk()];
  if (before.options.config.text !== after.options.config.text) return all();

  const cameOrWent = paths.filter((path) => !before.files.entry(path) !== !after.files.entry(path));
  const hasFolderChanged = (path: string): boolean =>
    isReadme(path) ||
    before.files.hasFolder(parentOf(path)) !== after.files.hasFolder(parentOf(path));
  // Any course may name a course or a workout, and only its own workout names a lesson.
  if (cameOrWent.some(hasFolderChanged)) return all().filter(isReadme);
  return cameOrWent.flatMap((path) => after.readmeIn(parentOf(path)) ?? []);
}
