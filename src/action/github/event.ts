import { readFileSync } from 'node:fs';
import { RunError } from '../../curriculum/errors.js';

interface Side {
  sha: string;
  ref?: string;
  repo?: { full_name?: string; fork?: boolean } | null;
}

/** The parts of webhook payloads that the action reads. */
interface Payload {
  number?: number;
  pull_request?: {
    number?: number;
    title?: string;
    changed_files?: number;
    merged?: boolean;
    merge_commit_sha?: string | null;
    head: Side;
    base?: Side;
  };
  workflow_run?: { head_sha?: string; head_branch?: string | null };
  merge_group?: { base_ref?: string; base_sha: string; head_sha: string };
  release?: { id?: number; tag_name?: string };
  repository?: { default_branch?: string };
  head_commit?: { timestamp?: string } | null;
  before?: string;
  after?: string;
  created?: boolean;
  deleted?: boolean;
  forced?: boolean;
}

export interface PullRequest {
  number: number;
  head: Side;
  base: Side | undefined;
  /** The commit that merged the pull request into its base branch, or undefined if it is not merged. */
  mergeCommit: string | undefined;
  changedFiles: number | undefined;
  isFork: boolean;
}

/** The event that started the run, with its repository and commit. */
export interface Event {
  name: string;
  payload: Payload;
  pullRequest: PullRequest | undefined;
  /** The ref that the pull request was merged into, such as `refs/heads/main`, or undefined if it is not merged. */
  mergedInto: string | undefined;
  ref: string;
  sha: string;
  /** The commit that annotations and links point to. */
  headSha: string;
  repo: { owner: string; repo: string };
  repositoryUrl: string;
  actor: string;
  runId: string;
}

const PULL_REQUEST_EVENTS = ['pull_request', 'pull_request_target'];

export function readEvent(): Event {
  const { env } = process;
  const fullName = env.GITHUB_REPOSITORY ?? '';
  const [owner, repo] = fullName.split('/');
  if (!owner || !repo)
    throw new RunError(
      'GITHUB_REPOSITORY is not set. Outside a workflow, use the compile-json command.',
    );
  const payload = (
    env.GITHUB_EVENT_PATH ? JSON.parse(readFileSync(env.GITHUB_EVENT_PATH, 'utf8')) : {}
  ) as Payload;
  const name = env.GITHUB_EVENT_NAME ?? '';
  const sha = env.GITHUB_SHA ?? '';

  const pull = PULL_REQUEST_EVENTS.includes(name) ? payload.pull_request : undefined;
  // GitHub gives `null` as the head's repository if the fork has been deleted.
  const source = pull?.head.repo;
  const isFork =
    source === null ||
    (source?.full_name
      ? source.full_name.toLowerCase() !== fullName.toLowerCase()
      : source?.fork === true);
  const ref = env.GITHUB_REF ?? '';
  const baseRef = pull?.base?.ref ? `refs/heads/${pull.base.ref}` : ref;
  return {
    name,
    payload,
    pullRequest: pull && {
      number: pull.number ?? payload.number ?? 0,
      head: pull.head,
      base: pull.base,
      mergeCommit: (pull.merged && pull.merge_commit_sha) || undefined,
      changedFiles: pull.changed_files,
      isFork,
    },
    mergedInto: pull?.merged ? baseRef : undefined,
    ref,
    sha,
    headSha: pull?.head.sha ?? sha,
    repo: { owner, repo },
    repositoryUrl: `${(env.GITHUB_SERVER_URL || 'https://github.com').replace(/\/$/, '')}/${fullName}`,
    actor: env.GITHUB_ACTOR ?? '',
    runId: env.GITHUB_RUN_ID ?? '',
  };
}

export const tagOf = ({ ref, payload, name }: Event): string | undefined =>
  (name === 'release' ? payload.release?.tag_name : undefined) ??
  /^refs\/tags\/(.+)/.exec(ref)?.[1];

/** Whether the event has changed files that GitHub can list: a pull request, a merge group or a push to a branch. */
export const isChange = (event: Event): boolean =>
  event.pullRequest !== undefined ||
  event.name === 'merge_group' ||
  (event.name === 'push' && !tagOf(event));

export const isNewBranch = ({ name, payload }: Event): boolean =>
  name === 'push' && (payload.created === true || /^0*$/.test(payload.before ?? ''));

/** Whether this push creates the default branch, in which case there is no earlier version. */
export const isFirstPush = (event: Event): boolean =>
  isNewBranch(event) && event.ref === `refs/heads/${event.payload.repository?.default_branch}`;

/** Why GitHub withholds the repository's secrets from this run, if it does. */
export function whyNoSecrets({ name, pullRequest, actor }: Event): string | undefined {
  if (name === 'pull_request' && pullRequest?.isFork)
    return "a fork's pull request gets no secrets";
  return actor === 'dependabot[bot]' ? "Dependabot's runs get no secrets" : undefined;
}
