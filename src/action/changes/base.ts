import { errorMessage } from '../../curriculum/errors.js';
import { WorkTree } from '../../files/work-tree.js';
import { isNewBranch } from '../github/event.js';
import { log } from '../github/log.js';
import type { Repository } from '../github/repository.js';
import { describeFailure } from '../github/retry.js';
import type { Job } from '../job.js';
import { comparisonOf, type Listed } from './changed-files.js';
import { isCommitId } from './clone.js';

/** Finds and fetches the base commit, which is the commit that differs from the checkout by this change alone. */
export class Base {
  private found: Promise<string | undefined> | undefined;
  private fetching: Promise<WorkTree | undefined> | undefined;
  private repository: Repository | undefined;

  /**
   * `start` is the commit that contains the change. It is the checked-out commit, unless earlier steps of
   * the job have added commits on top of it.
   */
  constructor(
    private readonly job: Job,
    private readonly listed: Listed | undefined,
    private readonly start: string | undefined,
  ) {}

  commit(): Promise<string | undefined> {
    return (this.found ??= this.find());
  }

  /**
   * Fetches the base commit into a temporary repository. A fetch by git does not count against the API's
   * hourly limit.
   */
  fetched(): Promise<WorkTree | undefined> {
    return (this.fetching ??= this.fetch());
  }

  /**
   * Returns a repository with all files of the base commit: the checkout if it has them, and otherwise a
   * fetched copy. A partial clone may lack some files, so it is not used.
   */
  async whole(): Promise<WorkTree | undefined> {
    const { clone } = this.job.checkout;
    const commit = await this.commit();
    return commit !== undefined && clone?.has(commit) && !clone.isPartial()
      ? clone.workTree
      : this.fetched();
  }

  dispose(): void {
    this.repository?.dispose();
  }

  private async find(): Promise<string | undefined> {
    const { event, checkout } = this.job;
    const { pullRequest, payload } = event;
    if (payload.merge_group)
      return this.mergeBase(payload.merge_group.base_ref ?? payload.merge_group.base_sha);
    if (!pullRequest)
      return isNewBranch(event)
        ? this.mergeBase(payload.repository?.default_branch)
        : payload.before;

    const head = this.listed?.head ?? event.headSha;
    // If the pull request's head is checked out, we compare it with the merge base. We do the same for a
    // checkout without git, because we trust such a checkout only if its changed files equal the head's.
    if (this.start === head || !checkout.commit) return this.mergeBase(pullRequest.base?.sha);
    // The checkout is a merge commit, which includes other people's commits to the base branch. Its first
    // parent has those commits too, so the merge differs from that parent only by the pull request's change.
    const [first, second] = (this.start && checkout.clone?.parentsOf(this.start)) || [];
    return second === head ? first : pullRequest.base?.sha;
  }

  private async mergeBase(base: string | undefined): Promise<string | undefined> {
    const { event, api } = this.job;
    if (this.listed?.mergeBase || base === undefined) return this.listed?.mergeBase;
    try {
      return (await comparisonOf(event, api, base, this.listed?.head ?? event.headSha))
        .merge_base_commit?.sha;
    } catch (error) {
      log(`Could not find the commit that this change branched from (${describeFailure(error)}).`);
      return undefined;
    }
  }

  private async fetch(): Promise<WorkTree | undefined> {
    const { event, inputs } = this.job;
    const commit = await this.commit();
    if (!isCommitId(commit)) return undefined;
    try {
      const { Repository } = await import('../github/repository.js');
      this.repository = new Repository(event, inputs.token);
      const { folder } = this.repository;
      this.repository.fetch(commit);
      return new WorkTree(folder, [`--git-dir=${folder}`]);
    } catch (error) {
      log(
        `Could not fetch ${commit.slice(0, 7)}, which this change starts from (${errorMessage(error)}).`,
      );
      return undefined;
    }
  }
}
