/** The one comment on a pull request that tells what it changes. Each run edits it in place. */

import { setTimeout as sleep } from 'node:timers/promises';
import { relativePath } from '../../files/paths.js';
import { commentMarkdown, type Summary } from '../../report/summary.js';
import type { Octokit } from '../github/api.js';
import type { PullRequest } from '../github/event.js';
import { log } from '../github/log.js';
import { isCurrent } from '../github/pull-request.js';
import { withRetry } from '../github/retry.js';
import type { Job } from '../job.js';
import { digest, ownAuthorTest, SETTLING_MS, whyRefused } from './own-comments.js';

/** A run that has no curriculum, as after a mistake in the config, still has its verdict to tell. */
type Run = Omit<Job, 'curriculum'>;

interface Own {
  id: number;
  body: string;
  /** Of the run that wrote it last. A later run has a higher one. */
  runId: number;
}

const MARK = /\n<!-- compile-json comment (\w+) (\d+) -->\s*$/;

/** A digest that is the same for the runs of one job, and differs between the jobs of a matrix. */
const setupOf = ({ checkout, inputs }: Run, artifact: string | undefined): string =>
  digest([
    process.env.GITHUB_WORKFLOW,
    process.env.GITHUB_JOB,
    checkout.rootPath,
    inputs.files,
    inputs.format,
    inputs.config && relativePath(inputs.workspace, inputs.config),
    inputs.branch?.folder,
    artifact,
  ]);

/** The artifact's name without this run's number, a commit or a long number, which would differ in every run. */
function lastingName({ inputs, event }: Run): string | undefined {
  const ofRun = [event.runId, process.env.GITHUB_RUN_NUMBER];
  return inputs.artifact?.replace(/[\da-f]{7,}|\d+/g, (part) =>
    part.length >= 7 || ofRun.includes(part) ? '' : part,
  );
}

function nameOf({ checkout, inputs: { files, format } }: Run): string | undefined {
  const parts = [checkout.rootPath, files[0], format === 'standard' ? '' : format].filter(Boolean);
  return parts.join(', ') || undefined;
}

class Comment {
  /** The job's digest with the artifact's whole name, and then with its lasting name if that is another. */
  private readonly setups: string[];
  private readonly isOwnAuthor: ReturnType<typeof ownAuthorTest>;

  constructor(
    private readonly run: Run,
    private readonly pullRequest: PullRequest,
    private readonly octokit: Octokit,
  ) {
    const names = new Set([run.inputs.artifact, lastingName(run)]);
    this.setups = [...names].map((name) => setupOf(run, name));
    this.isOwnAuthor = ownAuthorTest(octokit);
  }

  /** A new comment notifies people, so it is only made where `isWorthOne`. Tells what was done. */
  put(text: string, isWorthOne: boolean): Promise<string> {
    const { event, api } = this.run;
    const { issues } = this.octokit.rest;
    const body = `${text}\n\n<!-- compile-json comment ${this.setups.join('_')} ${Number(event.runId)} -->`;
    return withRetry(async (isRepeat) => {
      if (isRepeat) await sleep(SETTLING_MS);
      const all = await this.list();
      const [own, ...doubles] = all;
      if (!own && !isWorthOne) return 'No lesson is touched, so there is no comment.';
      const isOvertaken = all.some(({ runId }) => runId > Number(event.runId));
      if (!(await isCurrent(event, this.pullRequest, api)) || isOvertaken)
        return 'The pull request has moved on or is closed, so this run leaves its comment alone.';

      if (!own)
        await issues.createComment({ ...event.repo, issue_number: this.pullRequest.number, body });
      else if (own.body !== body)
        await issues.updateComment({ ...event.repo, comment_id: own.id, body });
      // Two runs that start together can each make one.
      for (const { id } of doubles) await issues.deleteComment({ ...event.repo, comment_id: id });
      return 'The comment on the pull request is up to date.';
    });
  }

  private async list(): Promise<Own[]> {
    const { octokit } = this;
    const all = await octokit.paginate(octokit.rest.issues.listComments, {
      ...this.run.event.repo,
      issue_number: this.pullRequest.number,
      per_page: 100,
    });
    // A matrix's value may happen to be the run's number, so a comment with the whole name comes first.
    for (const setup of this.setups) {
      const own: Own[] = [];
      for (const { id, body = '', user } of all) {
        const [, setups = '', runId] = MARK.exec(body) ?? [];
        if (setups.split('_').includes(setup) && (await this.isOwnAuthor(user?.login)))
          own.push({ id, body, runId: Number(runId) });
      }
      if (own.length > 0) return own;
    }
    return [];
  }
}

/** Nothing here fails the step. */
export async function keepComment(run: Run, summary: Summary): Promise<void> {
  const { event, messages } = run;
  const { pullRequest } = event;
  if (!pullRequest) return;
  const notPosted = (reason: string): void => messages.notPosted('comment', reason);
  if (pullRequest.isFork && event.name === 'pull_request')
    return notPosted("a fork's token is read-only");

  // With "scope: all" the run also has the problems of files that the pull request has left alone.
  const { comparison, failures, problems } = summary;
  const isWorthOne =
    !comparison ||
    failures.length + comparison.files.length + comparison.unchanged.length > 0 ||
    problems.some(({ isOld }) => !isOld);
  try {
    const text = commentMarkdown(
      summary,
      nameOf(run),
      `${event.repositoryUrl}/actions/runs/${event.runId}`,
    );
    log(await new Comment(run, pullRequest, await run.api()).put(text, isWorthOne));
  } catch (error) {
    notPosted(whyRefused(event, error));
  }
}
