/** What the repository has under the root, and the checkout has left out. */
import { sparseSources } from '../../files/unread.js';
import type { Absent } from '../../files/work-tree.js';
import { count } from '../../text/words.js';
import type { Job } from '../job.js';

/** By paths under the root. Or git's words, where it cannot tell. */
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

/** Says what a build of everything has not seen. */
export function noteAbsent(job: Job): void {
  const { checkout, curriculum, messages } = job;
  const absent = absentFiles(job);
  if (typeof absent === 'string')
    return messages.notice(`git cannot tell whether the checkout is whole. ${absent}`);
  const lessons = sparseSources(curriculum, absent);
  if (lessons.length > 0) {
    messages.notice(
      `The checkout is sparse, so it lacks ${count(lessons.length, 'Markdown file')} that "root" and "files" cover, such as ${checkout.inRepository(lessons[0]!)}. What it lacks was not checked.`,
    );
  }
  const submodules = absent.submodules.filter((path) => curriculum.selects(`${path}/lesson.md`));
  if (submodules.length > 0) {
    messages.notice(
      `No lesson was read from ${submodules.map((path) => checkout.inRepository(path)).join(', ')}: a submodule needs "submodules: true" on actions/checkout. If it holds none, list it under "ignore" in the config.`,
    );
  }
}
