import { join } from 'node:path';
import { RunError } from '../../curriculum/errors.js';
import { parseTree, type GitListing } from '../../files/git-listing.js';
import { git, NO_FETCH, records, SUBMODULE_MODE } from '../../files/git.js';
import { WorkTree } from '../../files/work-tree.js';

export const isCommitId = (text: string | undefined): text is string =>
  /^[\da-f]{40,}$/.test(text ?? '');

/**
 * Asks git about a repository on disk, without ever changing it. A question that git cannot answer gives
 * `undefined` or false.
 */
export class Clone {
  /**
   * The flags for every git command. They name the repository explicitly, because in a container job the
   * workspace has another owner, and git refuses to discover such a repository. Unlike `-c safe.directory`,
   * this works in old versions of git too. They also stop a partial clone from fetching, which would change
   * the checkout and need stored credentials.
   */
  readonly flags: string[];
  readonly workTree: WorkTree;
  readonly commit: string | undefined;

  constructor(readonly top: string) {
    this.flags = [`--git-dir=${join(top, '.git')}`, `--work-tree=${top}`, ...NO_FETCH];
    this.workTree = new WorkTree(top, this.flags);
    this.commit = this.resolve('HEAD');
  }

  /** Whether `commit` is `descendant` or one of its ancestors. By default, `descendant` is the checked-out commit. */
  holds(commit: string | undefined, descendant = this.commit): commit is string {
    if (!isCommitId(commit) || !descendant) return false;
    if (commit === descendant) return true;
    return this.ask(['merge-base', '--is-ancestor', commit, descendant]) !== undefined;
  }

  /**
   * Reads the parents' ids from the commit object itself, which works even in a shallow clone that lacks the
   * parents.
   */
  parentsOf(commit: string): string[] {
    const [header = ''] = this.ask(['cat-file', 'commit', commit])?.split('\n\n') ?? [];
    return header.match(/(?<=^parent )\w+/gm) ?? [];
  }

  /** Whether the checked-out commit is a merge whose second parent is `commit`. */
  merges(commit: string): boolean {
    return this.parentsOf('HEAD')[1] === commit;
  }

  has(commit: string): boolean {
    return isCommitId(commit) && this.resolve(`${commit}^{tree}`) !== undefined;
  }

  /** The branch that is checked out, and the commit that the remote's branch was at when it was last fetched. */
  branch(): { ref: string; fetched: string | undefined } | undefined {
    const ref = this.ask(['symbolic-ref', '--quiet', 'HEAD'])?.trim();
    if (!ref) return undefined;
    return { ref, fetched: this.resolve(ref.replace('refs/heads/', 'refs/remotes/origin/')) };
  }

  /** The `owner/name` at the end of the URL of the remote `origin`, in lower case. */
  origin(): string | undefined {
    const url = this.ask(['config', '--get', 'remote.origin.url'])?.trim();
    return url && /([^/:]+\/[^/]+?)(?:\.git)?\/?$/.exec(url)?.[1]!.toLowerCase();
  }

  hasSubmodule(path: string): boolean {
    const listing = this.ask(['ls-tree', '-z', 'HEAD', '--', path]) ?? '';
    return parseTree(listing).get(path)?.mode === SUBMODULE_MODE;
  }

  /** Whether the checked-out commit has a file or a folder at `path`. */
  tracks(path: string): boolean {
    return path === '' || this.resolve(`HEAD:${path}`) !== undefined;
  }

  tree(commit: string): GitListing | undefined {
    const listing = isCommitId(commit) ? this.ask(['ls-tree', '-r', '-z', commit]) : undefined;
    return listing === undefined ? undefined : parseTree(listing);
  }

  isPartial(): boolean {
    return this.ask(['config', '--get-regexp', String.raw`^remote\..*\.promisor$`]) !== undefined;
  }

  /** The paths that commits on top of `start` have changed. */
  changesSince(start: string): string[] | undefined {
    if (start === this.commit) return [];
    const listing = this.ask([
      'diff-tree',
      '-r',
      '-z',
      '--name-only',
      '--no-renames',
      start,
      'HEAD',
    ]);
    return listing === undefined ? undefined : records(listing);
  }

  private resolve(name: string): string | undefined {
    return this.ask(['rev-parse', '--verify', '--quiet', name])?.trim();
  }

  private ask(args: string[]): string | undefined {
    try {
      const { ok, stdout } = git([...this.flags, ...args], { cwd: this.top });
      return ok ? stdout : undefined;
    } catch (error) {
      // A `RunError` here means that git is not installed.
      if (error instanceof RunError) return undefined;
      throw error;
    }
  }
}
