import { records } from './git.js';

/** A commit's files by their paths. */
export type GitListing = Map<string, { mode: string; id: string }>;

/** Reads `git ls-tree -z`. */
export function parseTree(listing: string): GitListing {
  return new Map(
    records(listing).map((record) => {
      const tab = record.indexOf('\t');
      const [mode = '', , id = ''] = record.slice(0, tab).split(' ');
      return [record.slice(tab + 1), { mode, id }];
    }),
  );
}
