import { createHash } from 'node:crypto';
import { errorMessage } from '../../curriculum/errors.js';
import type { Octokit } from '../github/api.js';
import type { Event } from '../github/event.js';
import { describeFailure, isRefusal, statusOf, withRetry } from '../github/retry.js';

/** The author of comments that are posted with the workflow's own token. */
const WORKFLOW_LOGIN = 'github-actions[bot]';

/**
 * How long to wait before a retry. GitHub may have posted the comment even though we got no response, and it
 * can take a moment to show up in the list of comments.
 */
export const SETTLING_MS = 2000;

export const digest = (value: unknown): string =>
  createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 16);

/**
 * Returns a test of whether a comment's author is the workflow or the owner of `token`. Our comments end in
 * a hidden HTML comment that identifies them, but that alone proves nothing, because anyone can copy it.
 */
export function ownAuthorTest(octokit: Octokit): (author: string | undefined) => Promise<boolean> {
  let login: Promise<string | undefined> | undefined;
  return async (author) =>
    author === WORKFLOW_LOGIN ||
    (author !== undefined && author === (await (login ??= askLogin(octokit))));
}

/**
 * Asks for the login of the token's owner. This uses GraphQL, because the REST API does not name the owner of
 * an app's token.
 */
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
  // GitHub returns 403 both for a missing permission and for a locked conversation. Only the former says "not
  // accessible".
  if (statusOf(error) === 403 && !/not accessible/i.test(errorMessage(error)))
    return `GitHub refused it (${describeFailure(error)})`;
  const advice = 'the job needs "pull-requests: write" under "permissions"';
  return actor === 'dependabot[bot]' ? `Dependabot's token is read-only, so ${advice}` : advice;
}
