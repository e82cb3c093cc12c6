import type { getOctokit } from '@actions/github';
import { RunError } from '../../curriculum/errors.js';
import { checkAnswer } from './answers.js';

export type Octokit = ReturnType<typeof getOctokit>;

/** Gives the API client, which is loaded on first use. */
export type Api = () => Promise<Octokit>;

const READ_TIMEOUT_MS = 60_000;
const WRITE_TIMEOUT_MS = 10 * 60_000;

async function connect(token: string): Promise<Octokit> {
  if (!token) throw new RunError('the input "token" is empty');
  const octokit = (await import('@actions/github')).getOctokit(token);
  octokit.hook.before('request', (options) => {
    const signal = AbortSignal.timeout(
      options.method === 'GET' ? READ_TIMEOUT_MS : WRITE_TIMEOUT_MS,
    );
    options.request = { ...options.request, signal };
  });
  octokit.hook.after('request', ({ data }, { method, url }) => checkAnswer(method, url, data));
  return octokit;
}

export function lazyApi(token: string): Api {
  let octokit: Promise<Octokit> | undefined;
  return () => (octokit ??= connect(token));
}
