import { records } from '../../curriculum/git.js';

/** A commit's files by their paths. */
export type Tree = Map<string, { mode: string; id: string }>;

/** Reads `git ls-tree -z`. */
export function parseTree(listing: string): Tree {
  return new Map(
    records(listing).map((record) => {
      const tab = record.indexOf('\t');
      const [mode = '', , id = ''] = record.slice(0, tab).split(' ');
      return [record.slice(tab + 1), { mode, id }];
    }),
  );
}
