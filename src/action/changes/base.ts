import { errorMessage } from '../../curriculum/errors.js';
import { WorkTree } from '../../files/work-tree.js';
import { isNewBranch } from '../github/event.js';
import { log } from '../github/log.js';
import type { Repository } from '../github/repository.js';
import { describeFailure } from '../github/retry.js';
import type { Job } from '../job.js';
import { comparisonOf, type Listed } from './changed-files.js';
import { isCommitId } from './clone.js';

/** The commit from which the checkout differs by this change alone. */
export class Base {
  private found: Promise<string | undefined> | undefined;
  private fetching: Promise<WorkTree | undefined> | undefined;
  private repository: Repository | undefined;

  /** `start` is the commit in the checkout that has the change. */
  constructor(
    private readonly job: Job,
    private readonly listed: Listed | undefined,
    private readonly start: string | undefined,
  ) {}

  commit(): Promise<string | undefined> {
    return (this.found ??= this.find());
  }

  /** A temporary repository that has the commit. This takes no request from the API's hourly limit. */
  fetched(): Promise<WorkTree | undefined> {
    return (this.fetching ??= this.fetch());
  }

  /** A repository that has all of the commit's files, which a partial clone has not. */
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
    // Without git, the checkout is only trusted where the changed files are the head's own.
    if (this.start === head || !checkout.commit) return this.mergeBase(pullRequest.base?.sha);
    // A merge holds what others have done to the base too, and so does its first parent.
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
      log(`Could not ask where this change left its base (${describeFailure(error)}).`);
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
