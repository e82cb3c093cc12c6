import type { Api, Octokit } from '../github/api.js';
import { isFirstPush, isNewBranch, type Event, type PullRequest } from '../github/event.js';
import { readPullRequest } from '../github/pull-request.js';
import { describeFailure, isRefusal, withRetry } from '../github/retry.js';

/** A changed file as GitHub's API lists it. Paths are relative to the repository. */
export interface ChangedFile {
  filename: string;
  previous_filename?: string;
  status: string;
  /** The id of the file's blob at the head commit. */
  sha?: string | null;
  changes?: number;
  patch?: string;
}

export interface Listed {
  files: ChangedFile[];
  /** The last commit of the change. */
  head: string;
  /** The commit at which the change branched off its base, if GitHub's response named it. */
  mergeBase?: string;
}

/**
 * The changed files, or the reason why we could not list them. The reason is worded to complete the message
 * "The changed files are not known: …".
 */
export type ChangeList = Listed | { unknown: string };

const PAGE_SIZE = 100;
const MOST_PULL_FILES = 3000;
const MOST_COMPARE_FILES = 300;

export async function listChangedFiles(
  event: Event,
  api: Api,
  checkedOut: string | undefined,
): Promise<ChangeList> {
  const { pullRequest, payload, name } = event;
  try {
    if (pullRequest) return await listPullRequest(event, pullRequest, api, checkedOut);
    if (payload.merge_group) return await listMergeGroup(event, api);
    if (name === 'push') return await listPush(event, api);
    return { unknown: `a ${name} event has no list of changed files` };
  } catch (error) {
    const advice = isRefusal(error)
      ? `; the job needs "${pullRequest ? 'pull-requests' : 'contents'}: read" under "permissions"`
      : '';
    return { unknown: `GitHub did not list them (${describeFailure(error)})${advice}` };
  }
}

async function listPullRequest(
  event: Event,
  pullRequest: PullRequest,
  api: Api,
  checkedOut: string | undefined,
): Promise<ChangeList> {
  const { repo, headSha } = event;
  const { number, base } = pullRequest;
  const cutOff = {
    unknown: `the list is cut off, as GitHub gives at most ${MOST_PULL_FILES} files`,
  };
  if ((pullRequest.changedFiles ?? 0) > MOST_PULL_FILES) return cutOff;
  const { rest } = await api();
  const files: ChangedFile[] = [];
  for (let page = 1; files.length < MOST_PULL_FILES; page++) {
    const { data, headers } = await withRetry(() =>
      rest.pulls.listFiles({ ...repo, pull_number: number, per_page: PAGE_SIZE, page }),
    );
    files.push(...data);
    if (data.length === 0 || !headers.link?.includes('rel="next"')) break;
  }

  // GitHub lists the files as of the pull request's newest commit. We ask which commit that is after reading
  // the last page, so that we notice if someone has pushed in the meantime.
  const now = await readPullRequest(event, pullRequest, api);
  const isRunOfTip = now.tip === headSha;
  if (!isRunOfTip && now.tip !== checkedOut) {
    if (!base) return { unknown: 'the pull request has newer commits than this one' };
    return compare(event, api, base.sha, headSha, true);
  }
  const changedFiles = isRunOfTip ? pullRequest.changedFiles : now.changedFiles;
  if (files.length >= MOST_PULL_FILES && changedFiles !== files.length) return cutOff;
  if (files.length < (changedFiles ?? 0))
    return { unknown: `GitHub listed only ${files.length} of ${changedFiles}` };
  return { files, head: now.tip };
}

/**
 * Lists the changed files of a group in a merge queue. The group's `base_sha` is the previous entry in the
 * queue, so a comparison with it would miss the changes of earlier entries. Those may never be checked,
 * because a queue can require checks on its last entry alone. So we compare with the target branch.
 */
async function listMergeGroup(event: Event, api: Api): Promise<ChangeList> {
  const { base_ref: target, base_sha: previous, head_sha: head } = event.payload.merge_group!;
  const list = target === undefined ? undefined : await compare(event, api, target, head, true);
  // If the run is repeated after the merge, the target branch already has this commit and the list would be
  // empty. The previous entry is then used as the base.
  const isMerged = list && 'files' in list && list.mergeBase === head;
  return list && !isMerged ? list : compare(event, api, previous, head);
}

async function listPush(event: Event, api: Api): Promise<ChangeList> {
  const { before = '', after = event.sha, forced, repository } = event.payload;
  if (isNewBranch(event)) {
    const base = repository?.default_branch;
    if (!base || isFirstPush(event))
      return { unknown: 'this is a new branch, with nothing to compare it to' };
    return compare(event, api, base, after, true);
  }
  // GitHub compares from the common ancestor, so its list would miss the changes of the commits that a force
  // push dropped.
  if (forced) return { unknown: 'this was a force push' };
  return compare(event, api, before, after);
}

type Compared = Awaited<ReturnType<Octokit['rest']['repos']['compareCommitsWithBasehead']>>['data'];

export async function comparisonOf(
  { repo }: Event,
  api: Api,
  base: string,
  head: string,
): Promise<Compared> {
  const { rest } = await api();
  // `per_page` limits only the commits, which are not needed. The first page holds all the files that GitHub will list.
  const { data } = await withRetry(() =>
    rest.repos.compareCommitsWithBasehead({ ...repo, basehead: `${base}...${head}`, per_page: 1 }),
  );
  return data;
}

async function compare(
  event: Event,
  api: Api,
  base: string,
  head: string,
  mayDiverge = false,
): Promise<ChangeList> {
  const data = await comparisonOf(event, api, base, head);
  if (!mayDiverge && (data.status === 'diverged' || data.status === 'behind'))
    return { unknown: 'the history was rewritten by a force push' };
  if (!data.files) return { unknown: 'GitHub gave no list' };
  if (data.files.length >= MOST_COMPARE_FILES)
    return {
      unknown: `the list is cut off, as GitHub compares at most ${MOST_COMPARE_FILES} files`,
    };
  return { files: data.files, head, mergeBase: data.merge_base_commit?.sha };
}
