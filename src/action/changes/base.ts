import { errorMessage } from '../../curriculum/errors.js';
import { GitFiles } from '../../files/git-files.js';
import { WorkTree } from '../../files/work-tree.js';
import { isNewBranch } from '../github/event.js';
import { log } from '../github/log.js';
import type { Repository } from '../github/repository.js';
import { describeFailure } from '../github/retry.js';
import type { Job } from '../job.js';
import { comparisonOf, type Listed } from './changed-files.js';
import { isCommitId } from './clone.js';

/** The commit from which the checkout differs by this change alone, and its files. */

export class Base {
  private found: Promise<string | undefined> | undefined;
  private read: Promise<{ tree: WorkTree; commit: string } | undefined> | undefined;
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

  /** Its files under a folder of the repository. This takes no request from the API's hourly limit. */
  async files(folder: string): Promise<GitFiles | undefined> {
    const read = await (this.read ??= this.fetch());
    return read && new GitFiles(read.tree, read.commit, folder);
  }

  dispose(): void {
    this.repository?.dispose();
  }

  private async find(): Promise<string | undefined> {
    const { event, checkout } = this.job;
    const { pullRequest, payload } = event;
    if (payload.merge_group) return payload.merge_group.base_sha;
    if (!pullRequest)
      return isNewBranch(event)
        ? this.mergeBase(payload.repository?.default_branch)
        : payload.before;

    const head = this.listed?.head ?? event.headSha;
    if (this.start === head) return this.mergeBase(pullRequest.base?.sha);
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

  private async fetch(): Promise<{ tree: WorkTree; commit: string } | undefined> {
    const {
      event,
      inputs,
      checkout: { clone },
    } = this.job;
    const commit = await this.commit();
    if (commit === undefined || !isCommitId(commit)) return undefined;
    if (clone?.has(commit)) return { tree: new WorkTree(clone.top, clone.flags), commit };
    try {
      const { Repository } = await import('../github/repository.js');
      this.repository = new Repository(event, inputs.token);
      const { folder } = this.repository;
      return {
        tree: new WorkTree(folder, [`--git-dir=${folder}`]),
        commit: this.repository.fetch(commit),
      };
    } catch (error) {
      log(
        `Could not fetch ${commit.slice(0, 7)}, which this change starts from (${errorMessage(error)}).`,
      );
      return undefined;
    }
  }
}
