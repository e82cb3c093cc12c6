import { faultyFiles } from '../../curriculum/build.js';
import type { Reported } from '../../report/reported.js';
import { problemLine } from '../../report/text.js';
import { isError } from '../../rules/problem.js';
import { touchedLines } from '../changes/patch.js';
import type { Scope } from '../changes/scope.js';
import { log } from '../github/log.js';
import type { Job } from '../job.js';
import { annotate } from './annotations.js';
import { annotateThroughCheckRun } from './check-run.js';
import { onHeadLines } from './head-lines.js';
import type { HeadTexts } from './head-texts.js';
import { inRepository } from './in-repository.js';

/**
 * Prepares the annotations for a run with `only-new`. New problems come first. Errors that were there before
 * the change follow as warnings, because they do not fail the run. Old warnings are left out.
 */
const withOldErrorsLowered = (problems: Reported[]): Reported[] => [
  ...problems.filter(({ isOld }) => !isOld),
  ...problems
    .filter((problem) => problem.isOld && isError(problem))
    .map((problem) => ({
      ...problem,
      severity: 'warning' as const,
      message: `This file still gets no JSON, for an error that was there before this change. ${problem.message}`,
    })),
];

/**
 * Annotates and logs the problems, and returns them. On a pull request, their line numbers are converted to
 * those of the head commit.
 */
export async function reportProblems(
  job: Job,
  scope: Scope,
  heads: HeadTexts,
): Promise<Reported[]> {
  const { event, checkout, messages } = job;
  const isOnPullRequest = event.pullRequest !== undefined && checkout.isOnGitHub;
  const checkedOut = faultyFiles(scope.build);
  const files = isOnPullRequest ? await onHeadLines(job, scope, checkedOut, heads) : checkedOut;

  const onDiff = files.map((file) => {
    if (!isOnPullRequest || !scope.changed) return file;
    const listed = scope.changed.get(file.path);
    const isTouched = touchedLines(listed);
    // GitHub may give no patch for a moved file, and every line then counts as changed. We leave out the
    // warnings that such a file already had, because the author may not have edited those lines.
    const isMoved = listed?.status === 'renamed' && listed.patch === undefined;
    return {
      ...file,
      problems: file.problems.filter(
        (problem) =>
          isError(problem) ||
          problem.isOfChange ||
          (isTouched(problem.line) && !(isMoved && problem.isOld)),
      ),
    };
  });
  // GitHub limits the annotations, so the changed files come first even when everything was checked.
  const isChanged = ({ path }: { path: string }): number =>
    Number(scope.changed?.has(path) ?? false);
  onDiff.sort((a, b) => isChanged(b) - isChanged(a));
  const root = checkout.rootPath ?? '';
  const annotated = inRepository(job, onDiff);
  const overflow = annotate(
    job.inputs.onlyNew ? withOldErrorsLowered(annotated) : annotated,
    root,
    messages.failures.length,
  );

  const problems = inRepository(job, files);
  for (const problem of problems) log(problemLine(problem));
  if (isOnPullRequest && overflow.length > 0) await annotateThroughCheckRun(job, overflow);
  return problems;
}
