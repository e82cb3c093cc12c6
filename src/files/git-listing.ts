/**
 * Lists the files of a commit or of git's staging area. git must run at the top of the repository,
 * and paths are relative to that top.
 */

import { RunError } from '../curriculum/errors.js';
import { LINK_MODE, records } from './git.js';
import type { WorkTree } from './work-tree.js';

export type GitListing = Map<string, { mode: string; id: string }>;

/** Passing git more paths than this could exceed the limit on the length of a command line on Windows. */
const MOST_NAMED = 100;
const STAGED = /^(\d+) (\w+) (\d)\t(.*)$/s;

/** Parses the output of `git ls-tree -z`. */
export function parseTree(listing: string): GitListing {
  return new Map(
    records(listing).map((record) => {
      const tab = record.indexOf('\t');
      const [mode = '', , id = ''] = record.slice(0, tab).split(' ');
      return [record.slice(tab + 1), { mode, id }];
    }),
  );
}

/**
 * Lists the files of a commit. If `only` is given, the result may be limited to those paths, which
 * saves time in a large repository.
 */
export function commitListing(top: WorkTree, commit: string, only: string[] = []): GitListing {
  const named = only.length > MOST_NAMED ? [] : only;
  const listing = parseTree(
    top.output(
      ['--literal-pathspecs', 'ls-tree', '-r', '-z', commit, '--', ...named],
      `git cannot list the files of ${commit}.`,
    ),
  );
  // A symbolic link can point to any other file, so a partial listing that contains a link is
  // replaced by the full listing.
  const isPartial =
    named.length > 0 && [...listing.values()].some(({ mode }) => mode === LINK_MODE);
  return isPartial ? commitListing(top, commit) : listing;
}

/**
 * Lists the files that the next commit would contain. A file added with `git add -N` (intent to
 * add) is left out.
 */
export function stagedListing(top: WorkTree): GitListing {
  const failure = 'git cannot list what is staged.';
  const listing: GitListing = new Map();
  for (const record of records(top.output(['ls-files', '-s', '-z'], failure))) {
    const [, mode = '', id = '', stage, path = ''] = STAGED.exec(record) ?? [];
    listing.set(path, { mode: stage === '0' ? mode : 'conflict', id });
  }
  const emptyTree = top.git(['hash-object', '-t', 'tree', '--stdin'], '').stdout.trim();
  const names = ['diff-index', '--cached', '--ita-invisible-in-index', '--name-only', '-z'];
  const committed = new Set(records(top.output([...names, emptyTree], failure)));
  const [conflict] = [...listing].find(([, { mode }]) => mode === 'conflict') ?? [];
  if (conflict !== undefined)
    throw new RunError(`${conflict} has a merge conflict. Resolve it, and stage the file.`);
  return new Map([...listing].filter(([path]) => committed.has(path)));
}
