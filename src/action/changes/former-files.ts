/**
 * Reads the changed files as they were before the change. A text comes from the base commit or is unknown,
 * and is never guessed.
 */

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

/**
 * Up to this many files are read through the API. Each costs one of the repository's 1,000 requests an hour,
 * so git fetches the commit if there are more.
 */
const FEW_REQUESTS = 20;
/** Up to this many files are read through the API as a last resort, if git is missing or cannot fetch. */
const MOST_REQUESTS = 200;

/**
 * Reads `paths`, which start at the repository's top, from the base commit. It tries the checkout first, then
 * the API if few files are missing, and then a fetch of the commit. `added` has the paths that GitHub lists
 * as new.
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
        // GitHub also answers "not found" if the token may not read the file. So we believe that the file
        // did not exist only if the change adds it.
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
  // If a file has a git filter, such as LFS, git stores different bytes from those on disk. The API and a
  // fetched copy would give us the unfiltered bytes, so we leave the file's earlier text unknown.
  for (const path of clone?.workTree.filteredAmong(missing()) ?? [])
    found.set(path, added.has(path) ? null : undefined);
  await byRequests(FEW_REQUESTS);
  if (missing().length > 0) byGit(await base.fetched());
  for (const path of missing()) if (added.has(path)) found.set(path, null);
  await byRequests(MOST_REQUESTS);
  return found;
}
