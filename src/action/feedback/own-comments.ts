import { createHash } from 'node:crypto';
import { errorMessage } from '../../curriculum/errors.js';
import type { Octokit } from '../github/api.js';
import type { Event } from '../github/event.js';
import { describeFailure, isRefusal, statusOf, withRetry } from '../github/retry.js';

/** How a run knows the comments that it, or an earlier run of the same job, has written. */

const WORKFLOW_LOGIN = 'github-actions[bot]';

/** What was posted, though its answer was lost, may take a moment to be listed. */
export const SETTLING_MS = 2000;

export const digest = (value: unknown): string =>
  createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 16);

/** Anyone can copy a hidden mark, so a comment's author must be the workflow or the owner of `token`. */
export function ownAuthorTest(octokit: Octokit): (author: string | undefined) => Promise<boolean> {
  let login: Promise<string | undefined> | undefined;
  return async (author) =>
    author === WORKFLOW_LOGIN ||
    (author !== undefined && author === (await (login ??= askLogin(octokit))));
}

/** REST does not name the owner of an app's token. */
async function askLogin(octokit: Octokit): Promise<string | undefined> {
  try {
    const { viewer } = await withRetry(() =>
      octokit.graphql<{ viewer: { login: string } }>('{ viewer { login } }'),
    );
    return viewer.login;
  } catch (error) {
    if (isRefusal(error)) return undefined;
    throw error;
  }
}

/** Why the token could not write to the pull request. */
export function whyRefused({ actor }: Event, error: unknown): string {
  if (!isRefusal(error) || statusOf(error) === 401)
    return `the request to GitHub failed (${describeFailure(error)})`;
  // A locked conversation is refused with the same status as a missing permission, in other words.
  if (statusOf(error) === 403 && !/not accessible/i.test(errorMessage(error)))
    return `GitHub refused it (${describeFailure(error)})`;
  const advice = 'the job needs "pull-requests: write" under "permissions"';
  return actor === 'dependabot[bot]' ? `Dependabot's token is read-only, so ${advice}` : advice;
}
