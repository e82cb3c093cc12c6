/** Holds the lessons in the checkout against those that a ref on GitHub has now. */
import { errorMessage } from '../../curriculum/errors.js';
import { isMarkdown } from '../../curriculum/paths.js';
import type { GitListing } from '../../files/git-listing.js';
import { configPaths } from '../../files/git-root.js';
import { SUBMODULE_MODE } from '../../files/git.js';
import { GitError, Repository } from '../github/repository.js';
import type { Job } from '../job.js';

interface Source {
  /** The first of these that exists is the ref that the checkout came from. */
  refs: string[];
  /** Where that ref stood at the time. */
  start: string;
}

/** Nothing where the workflow has pinned a commit of its own choice, which no ref can overtake. */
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
    // The merge ref is not used: it also moves when the base does, and no newer run would then publish.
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
 * The ref that the checkout came from, if it has since moved on to different lessons. Only the tip
 * counts and not the history, so a rollback or a rebase publishes, and the runs it replaced do not.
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

/** Says so where a release gets other lessons than its tag has. A rolling release does that by design. */
export function noteOtherLessons(job: Job, tag: string): void {
  const { event, inputs, checkout, messages } = job;
  const commit = checkout.commit ?? event.sha;
  const ref = `refs/tags/${tag}`;
  if (checkout.isForeign || (event.ref === ref && commit === event.sha)) return;
  const built = `The zip holds the lessons of ${commit.slice(0, 7)}`;
  let repository: Repository | undefined;
  try {
    repository = new Repository(event, inputs.token);
    // A draft's tag is made when it is published.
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
    // After a force push the remote may no longer give the commit.
    if (error instanceof GitError && /not our ref|unadvertised|couldn't find/i.test(error.message))
      return undefined;
    throw error;
  }
}

/** All in a commit that decides this job's output, as one text to compare. */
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
