import { matchesBlob } from '../changes/blob.js';
import type { Scope } from '../changes/scope.js';
import { readContents } from '../github/contents.js';
import { log } from '../github/log.js';
import { describeFailure } from '../github/retry.js';
import type { Job } from '../job.js';

/** The most files to fetch. Each file costs one of the 1,000 API requests that a repository has in an hour. */
const MOST_FETCHES = 100;

/**
 * A file's text at the head commit. It is `absent` if the commit has no such text file, and `unknown` if it
 * could not be fetched.
 */
export type HeadText = { text: string } | 'absent' | 'unknown';

/**
 * Reads files as they are at the pull request's head commit. The checkout may differ, since it is a merge
 * with the base branch.
 */
export class HeadTexts {
  private readonly fetched = new Map<string, HeadText>();
  private hasFailed = false;

  constructor(
    private readonly job: Job,
    private readonly changed: Scope['changed'],
  ) {}

  isOnDisk(path: string): boolean {
    return matchesBlob(this.job.curriculum.disk, path, this.changed?.get(path)?.sha);
  }

  async read(path: string): Promise<HeadText> {
    if (this.isOnDisk(path)) {
      const contents = this.job.curriculum.disk.read(path);
      return 'text' in contents ? contents : 'absent';
    }
    if (!this.fetched.has(path)) this.fetched.set(path, await this.fetch(path));
    return this.fetched.get(path)!;
  }

  private async fetch(path: string): Promise<HeadText> {
    if (this.hasFailed || this.fetched.size >= MOST_FETCHES) return 'unknown';
    const { checkout, event } = this.job;
    const blob = this.changed?.get(path)?.sha;
    try {
      const contents = await readContents(
        this.job,
        blob ? { blob } : { path: checkout.inRepository(path), commit: event.headSha },
      );
      return contents && 'text' in contents ? contents : 'absent';
    } catch (error) {
      log(`Could not read a file at the head commit (${describeFailure(error)}).`);
      this.hasFailed = true;
      return 'unknown';
    }
  }
}
