import type { Api } from './api.js';
import type { Event, PullRequest } from './event.js';
import { withRetry } from './retry.js';

/** Reads the pull request's current state. The event's payload only shows its state when the run was first started. */
export async function readPullRequest(
  { repo }: Event,
  { number }: PullRequest,
  api: Api,
): Promise<{ tip: string; isOpen: boolean; changedFiles: number | undefined }> {
  const { rest } = await api();
  const { data } = await withRetry(() => rest.pulls.get({ ...repo, pull_number: number }));
  return { tip: data.head.sha, isOpen: data.state !== 'closed', changedFiles: data.changed_files };
}

/** Whether the pull request is open, and still at the commit that this run has checked. */
export async function isCurrent(
  event: Event,
  pullRequest: PullRequest,
  api: Api,
): Promise<boolean> {
  const { tip, isOpen } = await readPullRequest(event, pullRequest, api);
  return isOpen && tip === event.headSha;
}
