import { randomUUID } from 'node:crypto';
import type { Reported } from '../../report/reported.js';
import { isError } from '../../rules/problem.js';
import { count } from '../../text/words.js';
import { annotationText } from './annotations.js';
import type { Event } from '../github/event.js';
import { describeFailure, isRefusal, statusOf, withRetry } from '../github/retry.js';
import type { Job } from '../job.js';

const NAME = 'compile-json';
const BATCH_SIZE = 50;
/** This many annotations take 20 requests, well inside the 80 writes that GitHub allows in a minute. */
const MOST_ANNOTATIONS = 1000;

/**
 * Uses a check run to annotate the problems that exceed a step's limit of ten errors and ten warnings. If
 * the check run cannot be written, the action carries on.
 */
export async function annotateThroughCheckRun(job: Job, problems: Reported[]): Promise<void> {
  const sent = { count: 0 };
  let reason = `the check run is limited to ${MOST_ANNOTATIONS} annotations`;
  try {
    await send(job, problems.slice(0, MOST_ANNOTATIONS), sent);
  } catch (error) {
    reason = whyNotSent(job.event, error);
  }
  const left = problems.length - sent.count;
  if (left > 0)
    job.messages.done(
      `Only the summary and the log show ${count(left, 'more problem')}: ${reason}.`,
    );
}

function whyNotSent({ name, pullRequest }: Event, error: unknown): string {
  if (!isRefusal(error) || statusOf(error) === 401)
    return `the check run failed (${describeFailure(error)})`;
  return name === 'pull_request' && pullRequest?.isFork
    ? "a fork's token is read-only, and cannot add more annotations"
    : 'to annotate them on the diff too, give the job "checks: write"';
}

async function send(
  { api, event, checkout }: Job,
  problems: Reported[],
  sent: { count: number },
): Promise<void> {
  const { checks } = (await api()).rest;
  const { repo, headSha } = event;
  const output = {
    title: count(problems.length, 'more problem'),
    summary:
      'A step shows ten errors and ten warnings. These are the rest, and the job summary lists all.',
  };
  const externalId = randomUUID();

  const id = await withRetry(async (isRepeat) => {
    const made =
      isRepeat &&
      (await checks
        .listForRef({ ...repo, ref: headSha, check_name: NAME, filter: 'all' })
        .catch(() => undefined));
    const found = made && made.data.check_runs.find((run) => run.external_id === externalId);
    if (found) return found.id;
    const run = {
      name: NAME,
      head_sha: headSha,
      external_id: externalId,
      status: 'completed',
      // The conclusion is neutral, because the step decides whether the run passes. A failed check run would
      // stay on the commit even after a rerun had passed.
      conclusion: 'neutral',
      output,
    } as const;
    return (await checks.create({ ...repo, ...run })).data.id;
  });

  while (sent.count < problems.length) {
    const annotations = problems.slice(sent.count, sent.count + BATCH_SIZE).map((problem) => ({
      path: problem.file,
      start_line: problem.line,
      end_line: problem.endLine,
      start_column: problem.column,
      end_column: problem.endColumn,
      annotation_level: isError(problem) ? ('failure' as const) : ('warning' as const),
      title: problem.rule,
      message: annotationText(problem, checkout.rootPath ?? ''),
    }));
    await withRetry(async (isRepeat) => {
      // Each update appends its annotations, so a retry first checks whether the previous attempt got through.
      if (
        isRepeat &&
        (await checks.get({ ...repo, check_run_id: id })).data.output.annotations_count > sent.count
      )
        return;
      await checks.update({ ...repo, check_run_id: id, output: { ...output, annotations } });
    });
    sent.count += annotations.length;
  }
}
