/**
 * Shows the changelog entry for a pull request, and commits the entry once the change is merged or pushed.
 */

import { RunError } from '../../curriculum/errors.js';
import { isMarkdown } from '../../curriculum/paths.js';
import { decode, encode } from '../../files/decode.js';
import type { Comparison } from '../../changes/found.js';
import { entryOf, isDefaultTitle } from '../../report/changelog/entry.js';
import { entryText, withEntry, type Entry } from '../../report/changelog/insert.js';
import type { Summary } from '../../report/summary.js';
import type { ChangedFile } from '../changes/changed-files.js';
import { log } from '../github/log.js';
import { Repository } from '../github/repository.js';
import { describeFailure, isRefusal, withRetry } from '../github/retry.js';
import type { Job } from '../job.js';
import { PushRefused, untilPushed } from './push.js';

/** The pull request or commit that a changelog entry links to. */
interface Origin {
  url: string;
  title: string | undefined;
  /** When the change reached the branch. */
  time: string | undefined;
  isPullRequest: boolean;
}

const ownTitle = (title: string | undefined, branch: string | undefined): string | undefined =>
  title === undefined || isDefaultTitle(title, branch) ? undefined : title;

/**
 * Whether the author has already written a changelog entry, meaning that the change adds more list items to
 * the file than it removes. If GitHub gives no patch, any edit to the file counts.
 */
function hasOwnEntry(files: ChangedFile[], path: string): boolean {
  const file = files.find(({ filename, status }) => filename === path && status !== 'removed');
  const items = (sign: string): number =>
    file?.patch?.match(new RegExp(`^[${sign}]\\s*[-*+] `, 'gm'))?.length ?? 0;
  return file !== undefined && (file.patch === undefined || items('+') > items('-'));
}

/**
 * Finds the merged pull request that brought the pushed commit to this branch. If there is none, the commit
 * itself is the origin.
 */
async function originOf({ event, api, messages }: Job): Promise<Origin> {
  const { repo, sha, ref, repositoryUrl, payload } = event;
  const commit = {
    url: `${repositoryUrl}/commit/${sha}`,
    title: undefined,
    time: payload.head_commit?.timestamp,
    isPullRequest: false,
  };
  try {
    const { rest } = await api();
    const { data } = await withRetry(() =>
      rest.repos.listPullRequestsAssociatedWithCommit({ ...repo, commit_sha: sha }),
    );
    const pull = data.find(({ merged_at, base }) => merged_at && `refs/heads/${base.ref}` === ref);
    if (!pull) return commit;
    const title = ownTitle(pull.title, pull.head.ref);
    return {
      url: `${repositoryUrl}/pull/${pull.number}`,
      title,
      time: pull.merged_at!,
      isPullRequest: true,
    };
  } catch (error) {
    // A rerun looks for the entry's link to tell whether the changelog already has the entry. If we fell
    // back to the commit's link after a temporary failure, the link would vary between runs, so we fail the
    // step.
    if (!isRefusal(error))
      throw new RunError(
        `The changelog was not updated: the search for the merged pull request failed (${describeFailure(error)}). Run the job again.`,
      );
    messages.notice(
      'The changelog links to the commit. To link to the pull request, give the job "pull-requests: read".',
    );
    return commit;
  }
}

/**
 * Makes one attempt to commit and push the entry. It returns the new commit, or undefined if the changelog
 * already has the entry.
 */
function commitOnce(
  { event }: Job,
  repository: Repository,
  path: string,
  entry: Entry,
  origin: Origin,
): string | undefined {
  const tip = repository.fetch(event.ref);
  const tree = repository.tree(tip);
  const file = tree.get(path);
  const isBlocked = file
    ? !file.mode.startsWith('100')
    : [...tree.keys()].some((each) => each.startsWith(`${path}/`) || path.startsWith(`${each}/`));
  if (isBlocked)
    throw new RunError(
      `The changelog was not updated: ${path} is not an ordinary file on this branch.`,
    );
  const decoded = decode(file ? repository.bytes(file.id) : Buffer.alloc(0));
  if ('refused' in decoded)
    throw new RunError(
      `The changelog was not updated: ${path} is ${decoded.refused}. Save it as UTF-8.`,
    );
  if ([origin.url, `/commit/${event.sha}`].some((url) => decoded.text.includes(`${url})`)))
    return undefined;

  const day = new Date(Date.parse(origin.time ?? '') || Date.now()).toISOString().slice(0, 10);
  const bytes = encode({ ...decoded, text: withEntry(decoded.text, entry, day) });
  const message = `Add an entry to ${path}\n\nSource-Commit: ${event.sha}\n`;
  const commit = repository.commit(tip, message, [{ path, bytes, mode: file?.mode }], []);
  repository.push(commit, event.ref);
  return commit;
}

function adviceOn({ reason }: PushRefused, branch: string): string {
  if (reason === 'token')
    return `The token may not push to "${branch}". Give the job "contents: write" under "permissions".`;
  if (reason === 'secret')
    return "GitHub's push protection found what looks like a secret in the entry.";
  const rule = reason === 'unsigned' ? 'takes only signed commits' : 'is protected';
  return `The branch "${branch}" ${rule}, and the workflow's own token cannot bypass that rule. Set "token" to the token of a GitHub App that is on the rule's bypass list.`;
}

async function commitEntry(job: Job, path: string, entry: Entry, origin: Origin): Promise<void> {
  const { event, inputs, messages } = job;
  const branch = event.ref.replace('refs/heads/', '');
  const repository = new Repository(event, inputs.token);
  try {
    const commit = await untilPushed(branch, () =>
      commitOnce(job, repository, path, entry, origin),
    );
    messages.done(
      commit
        ? `Added the entry to ${path} in ${commit.slice(0, 7)}.`
        : `${path} has this change's entry already.`,
    );
  } catch (error) {
    if (!(error instanceof PushRefused)) throw error;
    log(`git said: ${error.message}`);
    const lines = entry.map(({ heading, lines }) => `under "${heading}": ${lines.join(' ')}`);
    throw new RunError(
      `The changelog was not updated. ${adviceOn(error, branch)} Or add the entry to ${path} by hand, ${lines.join('; ')}`,
    );
  } finally {
    repository.dispose();
  }
}

/**
 * Shows the changelog entry in the summary, and commits it on a push. `files` is GitHub's list of changed
 * files, if there is one. The entry goes into `summary` first, so that it is shown even if the push fails.
 */
export async function keepChangelog(
  job: Job,
  path: string,
  comparison: Comparison | undefined,
  files: ChangedFile[] | undefined,
  summary: Summary,
): Promise<void> {
  const { event, messages, checkout, curriculum } = job;
  const { pullRequest, payload, name, ref, repositoryUrl } = event;
  const underRoot = checkout.underRoot(path);
  if (underRoot !== undefined && isMarkdown(underRoot) && curriculum.isPart(underRoot))
    throw new RunError(
      `The changelog ${path} would be checked as a lesson. Name it CHANGELOG.md and keep it in the root, or list it under "ignore" in the config.`,
    );
  if (!pullRequest && (name !== 'push' || !ref.startsWith('refs/heads/'))) return;
  const skip = (reason: string): void => messages.done(`${path} gets no entry: ${reason}.`);
  if (!comparison || payload.forced) return skip('there is no earlier version to compare with');
  const isTouched = comparison.versions.touched.some(
    (each) => checkout.inRepository(each) === path,
  );
  if (files ? hasOwnEntry(files, path) : isTouched) return skip('this change adds its own entry');
  if (entryOf(comparison, '').length === 0) return skip('nothing changes for learners');

  if (pullRequest) {
    const title = ownTitle(payload.pull_request!.title, pullRequest.head.ref);
    const entry = entryOf(comparison, `${repositoryUrl}/pull/${pullRequest.number}`, title);
    summary.changelog = {
      note: 'The push that merges this pull request adds:',
      text: entryText(entry),
    };
    return;
  }
  const origin = await originOf(job);
  // A push to a pull request's own branch gets no entry, because merging the pull request would add the entry
  // a second time.
  if (!origin.isPullRequest && ref !== `refs/heads/${payload.repository?.default_branch}`)
    return skip('this push is not to the default branch, and merges no pull request');
  const entry = entryOf(comparison, origin.url, origin.title);
  summary.changelog = { note: 'The entry for this change:', text: entryText(entry) };
  await commitEntry(job, path, entry, origin);
}
