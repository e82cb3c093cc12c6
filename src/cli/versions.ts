/** The two versions that `--since` names. Load this with `import()`: a plain check has no use for it. */

import { changedQuestions } from '../changes/changed-questions.js';
import { compare } from '../changes/compare.js';
import type { Comparison } from '../changes/found.js';
import { withOldProblems } from '../changes/old-problems.js';
import type { Versions } from '../changes/versions.js';
import type { Build } from '../curriculum/build.js';
import { coreOptions, DiskCurriculum, type DiskOptions } from '../files/disk-curriculum.js';
import { changesBetween, GitFiles } from '../files/git-files.js';
import { versionFrom, versionsOf } from '../files/versions.js';
import { EVERY_QUESTION, type QuestionFilter } from '../questions/survey.js';
import type { Arguments } from './arguments.js';
import type { Scope } from './scope.js';
import { baseCommit, changesSince, commitOf } from './since.js';

/** From where the branch left `ref`, to the working folder. */
export function versionsSince(ref: string, curriculum: DiskCurriculum): Versions {
  const { workTree, options } = curriculum;
  const listed = changesSince(ref, curriculum);
  const changes = typeof listed === 'object' ? listed : undefined;
  const before = new GitFiles(workTree, baseCommit(workTree, ref));
  return versionsOf(versionFrom(before, options, changes?.formerConfig?.text), curriculum, changes);
}

export function versionsBetween(
  since: string,
  until: string,
  { workTree, options }: DiskCurriculum,
): Versions {
  const head = commitOf(workTree, until, '--until');
  const [before, after] = [baseCommit(workTree, since, head), head].map(
    (commit) => new GitFiles(workTree, commit),
  );
  const changes = changesBetween(before!, after!, undefined);
  return versionsOf(versionFrom(before!, options), versionFrom(after!, options), changes);
}

export const comparisonSince = (ref: string, curriculum: DiskCurriculum): Comparison =>
  compare(versionsSince(ref, curriculum));

/** The versions that `--since` or `--staged` names. There are none before the first commit, or with neither option. */
function versionsOfScope(
  { since }: Arguments,
  { curriculum, staged }: Scope,
  options: DiskOptions,
): Versions | undefined {
  if (staged)
    return versionsOf(versionFrom(staged.before, coreOptions(options)), curriculum, staged.changes);
  return since !== undefined && curriculum instanceof DiskCurriculum
    ? versionsSince(since, curriculum)
    : undefined;
}

/** The scope's build, with each problem marked that the base already had. */
export function withOldMarked(args: Arguments, scope: Scope, options: DiskOptions): Build {
  const versions = versionsOfScope(args, scope, options);
  return versions ? withOldProblems(scope.build, versions, compare(versions)) : scope.build;
}

export function questionsInScope(
  args: Arguments,
  scope: Scope,
  options: DiskOptions,
): QuestionFilter {
  const versions = versionsOfScope(args, scope, options);
  return versions ? changedQuestions(compare(versions)) : EVERY_QUESTION;
}
