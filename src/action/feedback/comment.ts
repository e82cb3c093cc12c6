/**
 * Keeps one comment on a pull request that reports what the pull request changes. Each run edits that comment
 * in place.
 */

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

/**
 * A job without its curriculum. The comment must report the result even if no curriculum was loaded, as after
 * a mistake in the config.
 */
type Run = Omit<Job, 'curriculum'>;

interface Own {
  id: number;
  body: string;
  /** The id of the run that last wrote the comment. Later runs have higher ids. */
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

/**
 * The artifact's name without the parts that differ in every run: the run's id or number, a commit id, or
 * any other long number.
 */
function stableName({ inputs, event }: Run): string | undefined {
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
  /**
   * The digests of the job's settings, by which we recognise this job's comment. The settings include the
   * artifact's name. The first digest uses the full name. If `stableName` differs, a second digest uses
   * that.
   */
  private readonly setups: string[];
  private readonly isOwnAuthor: ReturnType<typeof ownAuthorTest>;

  constructor(
    private readonly run: Run,
    private readonly pullRequest: PullRequest,
    private readonly octokit: Octokit,
  ) {
    const names = new Set([run.inputs.artifact, stableName(run)]);
    this.setups = [...names].map((name) => setupOf(run, name));
    this.isOwnAuthor = ownAuthorTest(octokit);
  }

  /**
   * Creates or updates the comment, and returns a sentence for the log. A new comment notifies people, so it
   * is created only if `isWorthPosting`.
   */
  put(text: string, isWorthPosting: boolean): Promise<string> {
    const { event, api } = this.run;
    const { issues } = this.octokit.rest;
    const body = `${text}\n\n<!-- compile-json comment ${this.setups.join('_')} ${Number(event.runId)} -->`;
    return withRetry(async (isRepeat) => {
      if (isRepeat) await sleep(SETTLING_MS);
      const all = await this.list();
      const [own, ...doubles] = all;
      if (!own && !isWorthPosting) return 'No lesson is touched, so there is no comment.';
      const isOvertaken = all.some(({ runId }) => runId > Number(event.runId));
      if (!(await isCurrent(event, this.pullRequest, api)) || isOvertaken)
        return 'The pull request is closed or has a newer commit or run, so the comment was not updated.';

      if (!own)
        await issues.createComment({ ...event.repo, issue_number: this.pullRequest.number, body });
      else if (own.body !== body)
        await issues.updateComment({ ...event.repo, comment_id: own.id, body });
      // Two runs that start together can each create a comment, so the duplicates are deleted.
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
    // We try the digest with the artifact's full name first. If a matrix value in the name happens to equal
    // the run's number, `stableName` drops it, and the second digest could then match another job's comment.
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

/** Posts or updates the comment on the pull request. A failure gives a notice, and never fails the step. */
export async function keepComment(run: Run, summary: Summary): Promise<void> {
  const { event, messages } = run;
  const { pullRequest } = event;
  if (!pullRequest) return;
  const notPosted = (reason: string): void => messages.notPosted('comment', reason);
  if (pullRequest.isFork && event.name === 'pull_request')
    return notPosted("a fork's token is read-only");

  // Problems that were there before the change do not justify a new comment, because "scope: all" finds such
  // problems even in files that the pull request does not touch.
  const { comparison, failures, problems } = summary;
  const isWorthPosting =
    !comparison ||
    failures.length + comparison.files.length + comparison.unchanged.length > 0 ||
    problems.some(({ isOld }) => !isOld);
  try {
    const text = commentMarkdown(
      summary,
      nameOf(run),
      `${event.repositoryUrl}/actions/runs/${event.runId}`,
    );
    log(await new Comment(run, pullRequest, await run.api()).put(text, isWorthPosting));
  } catch (error) {
    notPosted(whyRefused(event, error));
  }
}
