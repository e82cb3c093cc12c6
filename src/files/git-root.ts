/**
 * Reads a curriculum from the commits and the staging area of the git repository that contains its
 * root.
 */

import { withLinkedFiles, type ChangedFiles } from '../changes/changed-files.js';
import { needsText, versionsOf, type Former, type Versions } from '../changes/versions.js';
import type { Curriculum } from '../curriculum/curriculum.js';
import { RunError } from '../curriculum/errors.js';
import { joinPath } from '../text/paths.js';
import { GitFiles } from './git-files.js';
import { commitListing, stagedListing, type GitListing } from './git-listing.js';
import { pathInside, realPath, realPathOfLink } from './paths.js';
import { repositoryTop, WorkTree } from './work-tree.js';

/**
 * Reads files from a git listing, with paths relative to the repository's top. The value is `null`
 * for a file that does not exist, and `undefined` for a file inside a submodule, whose content is
 * unknown.
 */
export function readListed(
  top: WorkTree,
  listing: GitListing,
  paths: string[],
): Map<string, Former> {
  const files = new GitFiles(top, listing);
  return new Map(
    paths.map((path, index) => {
      files.readAhead(paths, index);
      return [path, files.entry(path) ? files.read(path) : files.hides(path) ? undefined : null];
    }),
  );
}

/**
 * Returns the text of an earlier config: '' if the file did not exist, and `undefined` if it cannot
 * be read.
 */
export const configTextOf = (former: Former): string | undefined =>
  former === null ? '' : former && 'text' in former ? former.text : undefined;

/**
 * Returns the config's own path and its path with symbolic links resolved, both relative to the
 * repository's top. A path outside the repository is left out.
 */
export const configPaths = (top: string, file: string): string[] =>
  [realPathOfLink(file), realPath(file)].flatMap((path) => pathInside(top, path) ?? []);

export class GitRoot {
  /** Runs git at the repository's top. */
  readonly top: WorkTree;
  /** The path of the curriculum's root, relative to the repository's top. */
  readonly folder: string;
  private index: GitListing | undefined;

  /**
   * `option` is the command-line option that needs git, such as `--since`. Error messages name it.
   */
  constructor(root: string, option: string) {
    const failure = repositoryTop(root)
      ? `${option}: git cannot read the repository.`
      : `${option} needs the root to be in a git repository.`;
    const top = new WorkTree(root).output(['rev-parse', '--show-toplevel'], failure).slice(0, -1);
    this.top = new WorkTree(realPath(top));
    const folder = pathInside(this.top.root, root);
    if (folder === undefined) throw new RunError(failure);
    this.folder = folder;
  }

  /**
   * Returns the id of the commit that a branch, tag or other revision names, or `undefined` if git
   * does not know it.
   */
  resolve(name: string): string | undefined {
    const args = ['rev-parse', '--verify', '--quiet', '--end-of-options', `${name}^{commit}`];
    return this.top.git(args).stdout.trim() || undefined;
  }

  /** Lists the files of `commit`, or the staged files if no commit is given. */
  listing(commit?: string, only?: string[]): GitListing {
    if (commit !== undefined) return commitListing(this.top, commit, only);
    return (this.index ??= stagedListing(this.top));
  }

  filesOf(listing: GitListing): GitFiles {
    return new GitFiles(this.top, listing, this.folder);
  }

  /**
   * Reads the config from `commit`, or from the staging area if no commit is given. Returns `null`
   * if the file is not there, and `undefined` if its path is outside the repository.
   */
  configAt(commit: string | undefined, file: string): Former {
    const [path] = configPaths(this.top.root, file);
    if (path === undefined) return undefined;
    return readListed(this.top, this.listing(commit, [path]), [path]).get(path);
  }

  /**
   * Takes paths relative to the repository's top, and returns those under the root, made relative
   * to the root.
   */
  underRoot(paths: string[]): string[] {
    const prefix = joinPath(this.folder, '');
    return paths.flatMap((path) => (path.startsWith(prefix) ? path.slice(prefix.length) : []));
  }

  /**
   * Returns the two versions to compare. The earlier version is `after` with each changed file
   * replaced by its content in `commit`.
   */
  versions(
    after: Curriculum,
    listed: ChangedFiles,
    commit: string,
    config: string | undefined,
    onUnavailable: (reason: string) => void,
  ): Versions {
    const changed = withLinkedFiles(after, listed);
    const paths = changed.paths.filter(needsText).map((path) => joinPath(this.folder, path));
    let former = new Map<string, Former>();
    try {
      if (paths.length > 0) former = readListed(this.top, this.listing(commit, paths), paths);
    } catch (error) {
      if (!(error instanceof RunError)) throw error;
      onUnavailable(`The earlier text of the changed files is unavailable: ${error.message}`);
    }
    const fileAt = (path: string): Former => former.get(joinPath(this.folder, path));
    return versionsOf(after, changed, { fileAt, config });
  }
}
