/** A curriculum's root inside a git repository, as its commits and its index have it. */

import { withLinkedFiles, type ChangedFiles } from '../changes/changed-files.js';
import { needsText, versionsOf, type Former, type Versions } from '../changes/versions.js';
import type { Curriculum } from '../curriculum/curriculum.js';
import { RunError } from '../curriculum/errors.js';
import { joinPath } from '../text/paths.js';
import { GitFiles } from './git-files.js';
import { commitListing, stagedListing, type GitListing } from './git-listing.js';
import { pathInside, realPath, realPathOfLink } from './paths.js';
import { repositoryTop, WorkTree } from './work-tree.js';

/** What some paths hold in a listing. All paths are from the repository's top. */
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

/** The text of a config. A file that was not there is the empty config, and one that cannot be read is unknown. */
export const configTextOf = (former: Former): string | undefined =>
  former === null ? '' : former && 'text' in former ? former.text : undefined;

/** The paths of a config from the repository's top: where it is named, and where a link there leads. */
export const configPaths = (top: string, file: string): string[] =>
  [realPathOfLink(file), realPath(file)].flatMap((path) => pathInside(top, path) ?? []);

export class GitRoot {
  /** Runs git at the repository's top. */
  readonly top: WorkTree;
  /** The root's path from there. */
  readonly folder: string;
  private index: GitListing | undefined;

  /** `option` is the one that needs git, for the errors. */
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

  /** The commit that a name stands for, if git knows it. */
  resolve(name: string): string | undefined {
    const args = ['rev-parse', '--verify', '--quiet', '--end-of-options', `${name}^{commit}`];
    return this.top.git(args).stdout.trim() || undefined;
  }

  /** With no commit, it lists what is staged. */
  listing(commit?: string, only?: string[]): GitListing {
    if (commit !== undefined) return commitListing(this.top, commit, only);
    return (this.index ??= stagedListing(this.top));
  }

  filesOf(listing: GitListing): GitFiles {
    return new GitFiles(this.top, listing, this.folder);
  }

  /** A config as a commit or the index has it: `null` if it has none, `undefined` outside the repository. */
  configAt(commit: string | undefined, file: string): Former {
    const [path] = configPaths(this.top.root, file);
    if (path === undefined) return undefined;
    return readListed(this.top, this.listing(commit, [path]), [path]).get(path);
  }

  /** Keeps those of some paths from the repository's top that lie under the root. */
  underRoot(paths: string[]): string[] {
    const prefix = joinPath(this.folder, '');
    return paths.flatMap((path) => (path.startsWith(prefix) ? path.slice(prefix.length) : []));
  }

  /** The curriculum `after` beside itself with the changed files as `commit` has them. */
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
