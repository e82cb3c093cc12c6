import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { faultyFiles } from '../../curriculum/build.js';
import { errorMessage } from '../../curriculum/errors.js';
import { answerKey } from '../../report/answer-key.js';
import { type Reported, reported } from '../../report/reported.js';
import { sarifReport } from '../../report/sarif.js';
import { type Summary, summaryMarkdown } from '../../report/summary.js';
import { problemLine } from '../../report/text.js';
import { joinPath } from '../../text/paths.js';
import { isError } from '../../rules/problem.js';
import { annotate } from './annotations.js';
import { annotateThroughCheckRun } from './check-run.js';
import { onHeadLines } from './head-lines.js';
import { log } from '../github/log.js';
import type { Scope } from '../changes/scope.js';
import type { Job } from '../job.js';
import { touchedLines } from '../changes/touched-lines.js';

/** Annotates and logs the scope's problems, and gives them with the lines that the author sees. */
export async function reportProblems(
  job: Job,
  scope: Scope,
  hasFailed: boolean,
): Promise<Reported[]> {
  const { event, inputs } = job;
  const root = inputs.rootInRepository;
  const checkedOut = faultyFiles(scope.build);
  const files = event.pullRequest ? await onHeadLines(job, scope, checkedOut) : checkedOut;

  const onDiff = files.map((file) => {
    if (!event.pullRequest || !scope.changed) return file;
    const isTouched = touchedLines(scope.changed.get(file.path));
    return {
      ...file,
      problems: file.problems.filter((problem) => isError(problem) || isTouched(problem.line)),
    };
  });
  // Where all is checked, the author's own files still come first.
  const isChanged = ({ path }: { path: string }): number =>
    Number(scope.changed?.has(path) ?? false);
  const overflow = annotate(
    reported(
      onDiff.sort((a, b) => isChanged(b) - isChanged(a)),
      root,
    ),
    root,
  );

  const problems = reported(files, root);
  for (const problem of problems) log(problemLine(problem));
  if (event.pullRequest && overflow.length > 0)
    await annotateThroughCheckRun(job, overflow, hasFailed);
  // Code scanning reads SARIF against the commit that is checked out.
  if (inputs.sarifFile) writeSarif(job, inputs.sarifFile, reported(checkedOut, root));
  return problems;
}

function writeSarif({ messages }: Job, file: string, problems: Reported[]): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, sarifReport(problems));
  } catch (error) {
    messages.fail(`Cannot write the "sarif-file": ${errorMessage(error)}`);
  }
}

export function answerKeys({ curriculum, inputs }: Job, { build, changed }: Scope): string[] {
  return build.files.flatMap(({ path, kind, json }) => {
    const file =
      kind === 'lesson' && json !== undefined && changed?.has(path)
        ? curriculum.load(path)
        : undefined;
    return (
      (file &&
        'document' in file &&
        answerKey(joinPath(inputs.rootInRepository, path), file.document)) ||
      []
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
