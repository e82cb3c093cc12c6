/** Compares the lessons in the checkout with the lessons that a branch or tag on GitHub has now. */
import { errorMessage } from '../../curriculum/errors.js';
import { isMarkdown } from '../../curriculum/paths.js';
import type { GitListing } from '../../files/git-listing.js';
import { configPaths } from '../../files/git-root.js';
import { SUBMODULE_MODE } from '../../files/git.js';
import { GitError, Repository } from '../github/repository.js';
import type { Job } from '../job.js';

interface Source {
  /** The candidates for the ref that the checkout came from. The first that exists on the remote is used. */
  refs: string[];
  /** The commit that the ref pointed to when it was checked out. */
  start: string;
}

/**
 * Finds the ref that the checkout came from. Returns undefined if the workflow checked out a fixed commit or
 * another repository, because a later push cannot make such a checkout outdated.
 */
function sourceOf({ event, checkout }: Job): Source | undefined {
  if (checkout.isForeign) return undefined;
  const { pullRequest, mergedInto, sha, headSha, payload } = event;
  const commit = checkout.commit ?? sha;
  const branch = checkout.clone?.branch();
  const onBranch = branch && {
    refs: [branch.ref],
    start: checkout.startAmong([sha, headSha, branch.fetched]) ?? commit,
  };
  if (branch?.fetched) return onBranch;

  const isAt = (...commits: (string | undefined)[]): string | undefined =>
    checkout.commit ? checkout.startAmong(commits) : commits[0];
  if (mergedInto) {
    const start = isAt(sha, pullRequest!.mergeCommit, headSha);
    if (start) return { refs: [mergedInto], start };
  } else if (pullRequest) {
    // We watch the pull request's head, and not its merge ref. The merge ref also moves when the base branch
    // moves, but GitHub starts no new run for that. This run would then skip publishing as outdated, and no
    // newer run would publish in its place.
    const refs = [`refs/pull/${pullRequest.number}/head`, `refs/heads/${pullRequest.head.ref}`];
    if (isAt(sha, headSha) ?? checkout.clone?.merges(headSha)) return { refs, start: headSha };
  } else {
    const run = payload.workflow_run;
    if (run?.head_branch && run.head_sha === commit && commit !== sha)
      return { refs: [`refs/heads/${run.head_branch}`], start: commit };
    if (isAt(sha) && event.ref.startsWith('refs/')) return { refs: [event.ref], start: sha };
  }
  return onBranch;
}

/**
 * Returns the ref that the checkout came from, if that ref now has different lessons, which makes this run
 * outdated. We compare only the files of the ref's latest commit, and ignore which commit is newer. So after
 * a rollback or a rebase, the run for the ref's present commit publishes, and the earlier runs do not.
 */
export function movedSourceRef(job: Job, repository: Repository): string | undefined {
  const { clone, commit } = job.checkout;
  const source = sourceOf(job);
  const tip = source && repository.remoteTip(...source.refs);
  if (!tip || tip.commit === source.start) return undefined;
  const isPushedByThisJob = clone?.holds(tip.commit) && clone.holds(source.start, tip.commit);
  if (isPushedByThisJob) return undefined;

  const theirs = sourcesIn(job, repository.tree(repository.fetch(tip.ref)));
  const isSame = [...new Set([source.start, commit ?? source.start])].some((own) => {
    const tree = treeOf(job, repository, own);
    return tree && sourcesIn(job, tree) === theirs;
  });
  return isSame ? undefined : tip.ref;
}

/**
 * Adds a notice if the lessons attached to a release differ from the lessons at its tag. The run does not
 * fail, because the difference is intended in a rolling release such as "latest".
 */
export function noteOtherLessons(job: Job, tag: string): void {
  const { event, inputs, checkout, messages } = job;
  const commit = checkout.commit ?? event.sha;
  const ref = `refs/tags/${tag}`;
  if (checkout.isForeign || (event.ref === ref && commit === event.sha)) return;
  const built = `The zip holds the lessons of ${commit.slice(0, 7)}`;
  let repository: Repository | undefined;
  try {
    repository = new Repository(event, inputs.token);
    // A draft release may have no tag yet, since GitHub creates the tag on publishing.
    const tagged = repository.remoteTip(ref)?.commit;
    if (!tagged || tagged === commit) return;
    const own = treeOf(job, repository, commit);
    if (own && sourcesIn(job, own) === sourcesIn(job, repository.tree(repository.fetch(ref))))
      return;
    messages.notice(
      `${built}, which differ from those of the tag "${tag}" (${tagged.slice(0, 7)}). To attach the tag's, give actions/checkout "ref: ${tag}".`,
    );
  } catch (error) {
    messages.notice(
      `${built}, which could not be compared with those of the tag "${tag}": ${errorMessage(error)}`,
    );
  } finally {
    repository?.dispose();
  }
}

function treeOf({ checkout }: Job, repository: Repository, commit: string): GitListing | undefined {
  try {
    return checkout.clone?.tree(commit) ?? repository.tree(repository.fetch(commit));
  } catch (error) {
    // After a force push, the remote may no longer have the commit.
    if (error instanceof GitError && /not our ref|unadvertised|couldn't find/i.test(error.message))
      return undefined;
    throw error;
  }
}

/**
 * Lists the id and path of every file in a commit that affects this job's output, as one text that can be
 * compared with another commit's.
 */
function sourcesIn(job: Job, tree: GitListing): string {
  const { checkout, curriculum } = job;
  const { disk } = curriculum;
  const configs = configPaths(checkout.top, curriculum.options.config.file);
  const linked = new Set(curriculum.select(disk.links()).flatMap((link) => disk.routeOf(link)));
  function matters(file: string, mode: string): boolean {
    if (configs.includes(file) || `${checkout.rootPath}/`.startsWith(`${file}/`)) return true;
    const path = checkout.underRoot(file);
    if (path === undefined) return false;
    if (mode === SUBMODULE_MODE) return disk.walk(path).some((each) => curriculum.selects(each));
    return linked.has(path) || (isMarkdown(path) && curriculum.selects(path));
  }
  return [...tree]
    .flatMap(([file, { id, mode }]) => (matters(file, mode) ? `${id} ${file}` : []))
    .join('\0');
}
