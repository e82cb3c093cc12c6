/** Decides whether GitHub's list of changed files can be trusted to describe the files on disk. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { RunError } from '../../curriculum/errors.js';
import { isMarkdown } from '../../curriculum/paths.js';
import { pathInside } from '../../files/paths.js';
import { count } from '../../text/words.js';
import type { Job } from '../job.js';
import { absentFiles } from './absent.js';
import { matchesBlob } from './blob.js';
import type { ChangedFile, Listed } from './changed-files.js';

/** The changed files by their paths under the root. */
export type Changed = Map<string, ChangedFile>;

const lessonsAmong = ({ curriculum }: Job, changed: Changed): [string, ChangedFile][] =>
  [...changed].filter(([path]) => isMarkdown(path) && curriculum.selects(path));

const missingLessons = (job: Job, changed: Changed): [string, ChangedFile][] =>
  lessonsAmong(job, changed).filter(([path]) => !job.curriculum.disk.entry(path));

const differingLessons = (job: Job, changed: Changed): ChangedFile[] =>
  lessonsAmong(job, changed).flatMap(([path, file]) =>
    matchesBlob(job.curriculum.disk, path, file.sha) ? [] : file,
  );

/**
 * Finds the commit that contains the change. It is the checked-out commit, unless earlier steps of the job
 * have added commits on top of it.
 */
export function startOf({ event, checkout }: Job, head = event.headSha): string | undefined {
  const { pullRequest, name, sha } = event;
  // On `pull_request_target`, `sha` is the tip of the default branch. It has the change only once the pull
  // request is merged there.
  const isOnBase = name === 'pull_request_target' && event.mergedInto !== event.ref;
  const start = checkout.startAmong([isOnBase ? undefined : sha, pullRequest?.mergeCommit, head]);
  if (!pullRequest || start === checkout.commit) return start;
  return checkout.clone?.merges(head) ? checkout.commit : start;
}

/**
 * Throws if the checkout lacks the pull request's version of its lessons. The run would otherwise check other
 * text, and pass.
 */
export function refuseOtherLessons(
  job: Job,
  start: string | undefined,
  changed: Changed | undefined,
): void {
  const { event, checkout } = job;
  const { pullRequest, mergedInto, name } = event;
  if (!pullRequest || start !== undefined || checkout.isForeign) return;
  const { commit } = checkout;
  const [unlike] = changed ? differingLessons(job, changed) : [];

  if (name === 'pull_request_target') {
    const isBase = commit
      ? commit === event.sha || commit === pullRequest.base?.sha
      : !changed?.size || unlike !== undefined;
    if (isBase && !mergedInto) {
      throw new RunError(
        'On pull_request_target the checkout is the base branch, which does not hold the author\'s files. Run on "pull_request" instead: it works for forks too.',
      );
    }
    if (isBase && mergedInto !== event.ref) {
      throw new RunError(
        `The pull request is merged into ${mergedInto}, but pull_request_target checks out the default branch. Run on "push" to that branch instead. actions/checkout refuses a fork's merge commit on this event.`,
      );
    }
  }
  // The lessons on disk may differ from the pull request's for two valid reasons. If git cannot read the
  // checkout, it may be a merge with the base branch that we cannot recognise. And if the pull request is
  // already merged, later commits may have edited the lessons.
  if (!unlike || !commit || (mergedInto && commit !== pullRequest.base?.sha)) return;
  throw new RunError(
    `The checkout is at ${commit.slice(0, 7)}, which does not hold this pull request's ${unlike.filename}. Leave "ref" out of actions/checkout, or set it to the pull request's head.`,
  );
}

/** Throws if a sparse checkout leaves out a lesson that the change touches. */
export function refuseSparseChange(job: Job, changed: Changed): void {
  const missing = missingLessons(job, changed);
  if (missing.length === 0) return;
  const absent = absentFiles(job);
  const hidden = missing.find(([path]) => typeof absent !== 'string' && absent.sparse.has(path));
  if (!hidden) return;
  throw new RunError(
    `The checkout is sparse and lacks ${hidden[1].filename}, which the change touches, so it cannot be checked. Check out all that "root" and "files" cover, or narrow them.`,
  );
}

/**
 * Returns the reason why GitHub's list does not fit the checkout, so that everything must be compiled.
 * Returns undefined if the list can be trusted.
 */
export function doubtAbout(
  job: Job,
  { files }: Listed,
  changed: Changed,
  start: string | undefined,
): string | undefined {
  const { checkout, inputs } = job;
  const { clone, commit, top, rootPath } = checkout;
  if (checkout.isForeign)
    return 'The root is in a checkout of another repository, so the list of changed files does not apply to it.';
  if (rootPath === undefined)
    return `The repository is checked out below the root. To check only what changed, set "root: ${pathInside(inputs.workspace, top)}".`;
  if (commit && !start)
    return `The checkout is at ${commit.slice(0, 7)}, which is not the commit of this change.`;

  const roots = [rootPath, pathInside(top, inputs.rootAsTyped)];
  const holder = files.find(({ filename }) =>
    roots.some((root) => `${root}/`.startsWith(`${filename}/`)),
  );
  if (holder)
    return `The change updates ${holder.filename}, a submodule or symbolic link that contains the root.`;
  if (commit && !checkout.isInSubmodule && !clone!.tracks(rootPath))
    return 'The root is not in the repository, so no change lists its files.';

  const missing = missingLessons(job, changed);
  if (missing.length > 0)
    return `The checkout lacks ${count(missing.length, 'changed file')}, such as ${missing[0]![1].filename}: the base branch may have moved it, or another commit is checked out.`;
  if (commit) return undefined;

  const isFound = ({ filename, status }: ChangedFile): boolean =>
    status !== 'removed' && existsSync(join(top, filename));
  const isUnplaced = !checkout.isTopKnown;
  const isNested = clone !== undefined && top !== inputs.workspace;
  return ((isUnplaced || isNested) && !files.some(isFound)) ||
    differingLessons(job, changed).length > 0
    ? 'git cannot read the checkout, and the files on disk could not be matched to this change.'
    : undefined;
}
