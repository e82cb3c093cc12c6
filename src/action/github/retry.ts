import { setTimeout as sleep } from 'node:timers/promises';
import { errorMessage } from '../../curriculum/errors.js';
import { log } from './log.js';

const MOST_ATTEMPTS = 4;
const MOST_WAIT_MS = 120_000;

interface HttpError {
  status?: number;
  response?: { headers?: Record<string, string | undefined> };
}

export const statusOf = (error: unknown): number | undefined => (error as HttpError | null)?.status;

export function describeFailure(error: unknown): string {
  const status = (error as HttpError).response ? `HTTP ${statusOf(error)}: ` : '';
  return `${status}${errorMessage(error).slice(0, 300)}`;
}

/**
 * The time to wait before a retry. It doubles with each attempt, and is partly random so that the jobs of a
 * matrix do not all retry at once.
 */
export const backoffMs = (attempt: number): number =>
  Math.min(8000, 250 * 2 ** attempt) * (0.5 + Math.random() / 2);

/** If the error is a rate limit, returns how long GitHub asks us to wait. Otherwise returns undefined. */
export function rateLimitMs(error: unknown): number | undefined {
  const status = statusOf(error);
  if (status !== 403 && status !== 429) return undefined;
  const headers = (error as HttpError).response?.headers ?? {};
  const after = Number(headers['retry-after']);
  if (after >= 0) return after * 1000;
  const remaining = headers['x-ratelimit-remaining'];
  const isLimit = status === 429 || remaining === '0' || /rate limit/i.test(errorMessage(error));
  if (!isLimit) return undefined;
  const reset = Number(headers['x-ratelimit-reset']) * 1000;
  // If the response names no time, GitHub's documentation says to wait a minute.
  return reset && !Number(remaining) ? Math.max(0, reset - Date.now()) + 1000 : 60_000;
}

/** Whether GitHub refused the token. A 404 counts too, since GitHub returns that for anything the token may not see. */
export const isRefusal = (error: unknown): boolean =>
  [401, 403, 404].includes(statusOf(error) ?? 0) && rateLimitMs(error) === undefined;

/**
 * Retries a request a few times after a server error, a lost connection or a rate limit. A write may have
 * succeeded even though its response was lost, so `call` gets `isRepeat` and can check for that first.
 */
export async function withRetry<T>(call: (isRepeat: boolean) => Promise<T>): Promise<T> {
  let waited = 0;
  for (let attempt = 1; ; attempt++) {
    try {
      return await call(attempt > 1);
    } catch (error) {
      // Octokit reports a lost connection as a 500.
      const isTemporary = (statusOf(error) ?? 0) >= 500 || (error as Error).name === 'TimeoutError';
      const wait = rateLimitMs(error) ?? (isTemporary ? backoffMs(attempt) : Infinity);
      waited += wait;
      if (attempt === MOST_ATTEMPTS || waited > MOST_WAIT_MS) throw error;
      log(
        `GitHub's API failed (${describeFailure(error)}). Trying again in ${Math.ceil(wait / 1000)} s.`,
      );
      await sleep(wait);
    }
  }
}
