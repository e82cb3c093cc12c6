/** Lists, posts and deletes the action's review comments on one pull request. */
import { setTimeout as sleep } from 'node:timers/promises';
import type { Octokit } from '../../github/api.js';
import type { PullRequest } from '../../github/event.js';
import { isCurrent } from '../../github/pull-request.js';
import { statusOf, withRetry } from '../../github/retry.js';
import type { Job } from '../../job.js';
import { ownAuthorTest, SETTLING_MS } from '../own-comments.js';
import { markOf, type Mark } from './marks.js';
import { reviewText } from './wording.js';

export interface Suggestion {
  path: string;
  first: number;
  last: number;
  body: string;
  mark: Mark;
}

export interface OwnComment {
  id: number;
  path: string;
  /**
   * The comment's current line. It is undefined once the commented lines have changed, and the suggestion can
   * then no longer be accepted.
   */
  line: number | undefined;
  mark: Mark;
  hasReply: boolean;
}

export const commentFor = (
  { path, last, mark }: Suggestion,
  comments: OwnComment[],
): OwnComment | undefined =>
  comments.find(
    (each) => each.path === path && each.line === last && each.mark.change === mark.change,
  );

export class Review {
  private readonly isOwnAuthor: ReturnType<typeof ownAuthorTest>;

  constructor(
    private readonly job: Job,
    private readonly pullRequest: PullRequest,
    private readonly octokit: Octokit,
  ) {
    this.isOwnAuthor = ownAuthorTest(octokit);
  }

  isCurrent(): Promise<boolean> {
    return isCurrent(this.job.event, this.pullRequest, this.job.api);
  }

  async ownComments(): Promise<OwnComment[]> {
    const { octokit } = this;
    const all = await withRetry(() =>
      octokit.paginate(octokit.rest.pulls.listReviewComments, { ...this.target, per_page: 100 }),
    );
    const answered = new Set(all.map((comment) => comment.in_reply_to_id));
    const own: OwnComment[] = [];
    for (const { id, path, line, body, user, in_reply_to_id: parent } of all) {
      const mark = markOf(body);
      if (mark && !parent && (await this.isOwnAuthor(user?.login)))
        own.push({ id, path, line: line ?? undefined, mark, hasReply: answered.has(id) });
    }
    return own;
  }

  /**
   * Posts the suggestions as one review. Returns false, with nothing posted, if a retry finds that the pull
   * request is closed or has a newer commit.
   */
  post(suggestions: Suggestion[]): Promise<boolean> {
    return withRetry(async (isRepeat) => {
      if (isRepeat) {
        await sleep(SETTLING_MS);
        const comments = await this.ownComments();
        if (suggestions.every((each) => commentFor(each, comments))) return true;
        if (!(await this.isCurrent())) return false;
      }
      await this.octokit.rest.pulls.createReview({
        ...this.target,
        commit_id: this.job.event.headSha,
        event: 'COMMENT',
        body: reviewText(suggestions.length),
        comments: suggestions.map(({ path, first, last, body }) => ({
          path,
          body,
          line: last,
          side: 'RIGHT',
          ...(first < last && { start_line: first, start_side: 'RIGHT' }),
        })),
      });
      return true;
    });
  }

  async delete({ id }: OwnComment): Promise<void> {
    try {
      await withRetry(() =>
        this.octokit.rest.pulls.deleteReviewComment({ ...this.job.event.repo, comment_id: id }),
      );
    } catch (error) {
      if (statusOf(error) !== 404) throw error;
    }
  }

  private get target(): { owner: string; repo: string; pull_number: number } {
    return { ...this.job.event.repo, pull_number: this.pullRequest.number };
  }
}
