/**
 * Finds lessons that even a complete build does not read, such as those outside a sparse checkout,
 * so that the user can be warned.
 */
import { readsAsLesson } from '../curriculum/notes.js';
import { isMarkdown } from '../curriculum/paths.js';
import { count } from '../text/words.js';
import { DiskCurriculum } from './disk-curriculum.js';
import { pathInside } from './paths.js';
import type { Absent } from './work-tree.js';

/** Returns the sources that would be checked if the sparse checkout did not leave them out. */
export const sparseSources = (curriculum: DiskCurriculum, { sparse }: Absent): string[] =>
  [...sparse].filter((path) => isMarkdown(path) && curriculum.selects(path));

/**
 * Whether a sparse checkout leaves out none of the sources. Returns false if git cannot find out.
 */
export function hasAllSources(curriculum: DiskCurriculum): boolean {
  const absent = curriculum.workTree.absent();
  return typeof absent !== 'string' && sparseSources(curriculum, absent).length === 0;
}

export function lessonsInOutput({ disk, options: { outDir, config } }: DiskCurriculum): string[] {
  const folder = outDir && pathInside(disk.root, outDir);
  if (!folder) return [];
  return disk
    .walk(folder)
    .filter((path) => isMarkdown(path) && !config.ignores(path) && readsAsLesson(disk, path));
}

/**
 * Returns messages about the files that were not read: those outside a sparse checkout, in a
 * missing submodule, or in the output folder.
 */
export function unreadLessons(curriculum: DiskCurriculum): string[] {
  const absent = curriculum.workTree.absent();
  const some = (paths: string[], noun: string, where: string): string[] =>
    paths.length > 0 ? [`Skipped ${count(paths.length, noun)} ${where}, such as ${paths[0]}.`] : [];
  const notCheckedOut =
    typeof absent === 'string'
      ? [`git cannot tell if all files are checked out. ${absent}`]
      : [
          ...some(sparseSources(curriculum, absent), 'file', 'that the sparse checkout leaves out'),
          ...absent.submodules
            .filter((path) => curriculum.selects(path))
            .map((path) => `Skipped the submodule ${path}: it is not checked out.`),
        ];
  return [...notCheckedOut, ...some(lessonsInOutput(curriculum), 'lesson', 'in the output folder')];
}
