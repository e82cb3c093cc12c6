/** What the changed files held before the change. Each text is the base commit's own, or else unknown. */

import type { Former } from '../../changes/versions.js';
import { errorMessage, RunError } from '../../curriculum/errors.js';
import { commitListing } from '../../files/git-listing.js';
import { readListed } from '../../files/git-root.js';
import type { WorkTree } from '../../files/work-tree.js';
import { readContents } from '../github/contents.js';
import { log } from '../github/log.js';
import { describeFailure } from '../github/retry.js';
import type { Job } from '../job.js';
import type { Base } from './base.js';

/** Each file costs one request, of the 1,000 that a repository has in an hour. For more, git fetches the commit. */
const FEW_REQUESTS = 20;
/** Where git is missing or cannot fetch, the API is the only way. */
const MOST_REQUESTS = 200;

/**
 * Reads paths from the repository's top: from the checkout if it has the base commit, else a few through
 * the API, else from a fetch of that commit. `added` are those that GitHub lists as new.
 */
export async function formerFiles(
  job: Job,
  base: Base,
  paths: string[],
  added: ReadonlySet<string>,
): Promise<Map<string, Former>> {
  const found = new Map<string, Former>();
  const missing = (): string[] => paths.filter((path) => !found.has(path));
  const commit = paths.length > 0 ? await base.commit() : undefined;
  if (commit === undefined) return found;

  function byGit(tree: WorkTree | undefined): void {
    const wanted = missing();
    if (!tree) return;
    try {
      for (const [path, former] of readListed(tree, commitListing(tree, commit!, wanted), wanted))
        found.set(path, former);
    } catch (error) {
      if (!(error instanceof RunError)) throw error;
      log(`git could not read the files as they were before the change (${errorMessage(error)}).`);
    }
  }
  let hasApiFailed = false;
  async function byRequests(most: number): Promise<void> {
    if (hasApiFailed || missing().length > most) return;
    try {
      for (const path of missing()) {
        const contents = await readContents(job, { path, commit: commit! });
        // GitHub also answers "not found" to a token that may not read, so that is believed only of a new file.
        if (contents || added.has(path)) found.set(path, contents);
      }
    } catch (error) {
      log(`Could not read a file as it was before the change (${describeFailure(error)}).`);
      hasApiFailed = true;
    }
  }

  const { clone } = job.checkout;
  byGit(clone?.has(commit) ? clone.workTree : undefined);
  if (missing().length === 0) return found;
  // Only the checkout can run a git filter. Elsewhere such a file has other bytes, so it stays unknown.
  for (const path of clone?.workTree.filteredAmong(missing()) ?? [])
    found.set(path, added.has(path) ? null : undefined);
  await byRequests(FEW_REQUESTS);
  if (missing().length > 0) byGit(await base.fetched());
  for (const path of missing()) if (added.has(path)) found.set(path, null);
  await byRequests(MOST_REQUESTS);
  return found;
}
