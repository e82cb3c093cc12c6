import { appendFileSync } from 'node:fs';
import { faultyFiles } from '../../curriculum/build.js';
import { errorMessage } from '../../curriculum/errors.js';
import { answerKey } from '../../report/answer-key.js';
import type { Reported } from '../../report/reported.js';
import { summaryMarkdown, type Summary } from '../../report/summary.js';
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

/** Annotates and logs the scope's problems, and gives them with the lines that the author sees. */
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
    const isTouched = touchedLines(scope.changed.get(file.path));
    return {
      ...file,
      problems: file.problems.filter(
        (problem) => isError(problem) || problem.isOfDeletion || isTouched(problem.line),
      ),
    };
  });
  // Where all is checked, the author's own files still come first.
  const isChanged = ({ path }: { path: string }): number =>
    Number(scope.changed?.has(path) ?? false);
  onDiff.sort((a, b) => isChanged(b) - isChanged(a));
  const root = checkout.rootPath ?? '';
  const overflow = annotate(inRepository(job, onDiff), root, messages.failures.length);

  const problems = inRepository(job, files);
  for (const problem of problems) log(problemLine(problem));
  if (isOnPullRequest && overflow.length > 0) await annotateThroughCheckRun(job, overflow);
  return problems;
}

export function answerKeys({ curriculum, checkout }: Job, { build, changed }: Scope): string[] {
  return build.files.flatMap(({ path, kind, json }) => {
    const file =
      kind === 'lesson' && json !== undefined && changed?.has(path)
        ? curriculum.load(path)
        : undefined;
    return (
      (file && 'document' in file && answerKey(checkout.inRepository(path), file.document)) || []
    );
  });
}

export function writeSummary(summary: Summary): void {
  const file = process.env.GITHUB_STEP_SUMMARY;
  try {
    if (file) appendFileSync(file, summaryMarkdown(summary));
  } catch (error) {
    log(`Cannot write the job summary: ${errorMessage(error)}`);
  }
}
