/**
 * Finds the files under the root that are in the repository but not on disk, because the checkout is sparse
 * or was made without its submodules.
 */
import { sparseSources } from '../../files/unread.js';
import type { Absent } from '../../files/work-tree.js';
import { count } from '../../text/words.js';
import type { Job } from '../job.js';

/**
 * Lists what the checkout lacks, by paths under the root. If git cannot find that out, its error message is
 * returned instead.
 */
export function absentFiles({ checkout, curriculum }: Job): Absent | string {
  const { clone, rootPath } = checkout;
  if (rootPath !== undefined || !clone) return curriculum.workTree.absent();
  const absent = clone.workTree.absent();
  if (typeof absent === 'string') return absent;
  const underRoot = (path: string): string => checkout.underRoot(path)!;
  return {
    sparse: new Set([...absent.sparse].map(underRoot)),
    submodules: absent.submodules.map(underRoot),
  };
}

/** Adds a notice if a build of the whole curriculum has missed lessons because the checkout lacks them. */
export function noteAbsent(job: Job): void {
  const { checkout, curriculum, messages } = job;
  const absent = absentFiles(job);
  if (typeof absent === 'string')
    return messages.notice(`git could not check whether the checkout is complete. ${absent}`);
  const lessons = sparseSources(curriculum, absent);
  if (lessons.length > 0) {
    messages.notice(
      `The checkout is sparse, so it lacks ${count(lessons.length, 'Markdown file')} that "root" and "files" cover, such as ${checkout.inRepository(lessons[0]!)}. Files outside the checkout were not checked.`,
    );
  }
  const submodules = absent.submodules.filter((path) => curriculum.selects(`${path}/lesson.md`));
  if (submodules.length > 0) {
    messages.notice(
      `No lesson was read from ${submodules.map((path) => checkout.inRepository(path)).join(', ')}: a submodule needs "submodules: true" on actions/checkout. If it has no lessons, list it under "ignore" in the config.`,
    );
  }
}
