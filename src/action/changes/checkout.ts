import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { listFolder } from '../../files/list-folder.js';
import { pathInside, relativePath } from '../../files/paths.js';
import { joinPath } from '../../text/paths.js';
import type { Event } from '../github/event.js';
import { Clone } from './clone.js';

const has = (name: string) => (folder: string) => existsSync(join(folder, name));

/** The root and each folder above it, as far as the workspace. */
const foldersUp = (root: string, workspace: string): string[] =>
  root === workspace || dirname(root) === root
    ? [root]
    : [root, ...foldersUp(dirname(root), workspace)];

const foldersIn = (folder: string): string[] =>
  listFolder(folder).flatMap((entry) => (entry.isDirectory() ? join(folder, entry.name) : []));

function isOfAnotherRepository(clone: Clone, { repo, pullRequest, sha, headSha }: Event): boolean {
  if (clone.commit === sha || clone.commit === headSha) return false;
  const origin = clone.origin();
  const names = [`${repo.owner}/${repo.repo}`, pullRequest?.head.repo?.full_name];
  return origin !== undefined && !names.some((name) => name?.toLowerCase() === origin);
}

/**
 * Locates the curriculum's root within the repository, so that GitHub's paths and commits can be related to
 * the files on disk.
 */
export class Checkout {
  /** The git clone on disk. It is undefined if actions/checkout found no git, and downloaded the files instead. */
  readonly clone: Clone | undefined;
  /**
   * The flags for git commands that run in the root. They can differ from `clone.flags`, since the root may
   * lie in a submodule.
   */
  readonly gitFlags: string[] = [];
  /** Whether the root is in a checkout of another repository than the workflow's. */
  readonly isForeign: boolean = false;
  readonly isInSubmodule: boolean = false;
  /**
   * The absolute path of the repository's top folder. Paths in annotations, SARIF and GitHub's lists are
   * relative to it.
   */
  readonly top: string;
  /** This is false if no .git or .github folder shows where the repository's top is. `top` is then the workspace. */
  readonly isTopKnown: boolean = true;
  /**
   * The root's path from the repository's top. It is undefined if the repository was checked out in a folder
   * below the root.
   */
  readonly rootPath: string | undefined;

  constructor(
    private readonly root: string,
    workspace: string,
    event: Event,
  ) {
    const above = foldersUp(root, workspace);
    const [nearest, ...outer] = above.filter(has('.git'));
    if (nearest) {
      this.clone = new Clone(nearest);
      this.gitFlags = this.clone.flags;
      for (const parent of outer.map((folder) => new Clone(folder))) {
        if (!parent.hasSubmodule(relativePath(parent.top, this.clone.top))) break;
        this.clone = parent;
        this.isInSubmodule = true;
      }
      this.isForeign = isOfAnotherRepository(this.clone, event);
    } else {
      this.clone = foldersIn(root)
        .filter(has('.git'))
        .map((folder) => new Clone(folder))
        .find((clone) => !isOfAnotherRepository(clone, event));
    }
    // A repository that runs a workflow has a .github folder at its top.
    const top = this.clone?.top ?? above.find(has('.github'));
    this.isTopKnown = top !== undefined;
    this.top = top === undefined || this.isForeign ? workspace : top;
    this.rootPath = pathInside(this.top, root);
  }

  /** The commit that is checked out, or undefined if git cannot read the checkout. */
  get commit(): string | undefined {
    return this.clone?.commit;
  }

  /**
   * Whether the root's files belong to the workflow's own repository, and not to a submodule or another
   * repository. Only then can annotations and links on GitHub point to them.
   */
  get isOnGitHub(): boolean {
    return !this.isForeign && !this.isInSubmodule;
  }

  /** Converts a path under the root to a path from the repository's top. */
  inRepository(path: string): string {
    if (this.rootPath !== undefined) return joinPath(this.rootPath, path);
    return pathInside(this.top, join(this.root, path)) ?? path;
  }

  /**
   * Converts a path from the repository's top to a path under the root, or to undefined if it lies outside
   * the root.
   */
  underRoot(path: string): string | undefined {
    if (this.rootPath === undefined) return joinPath(relativePath(this.root, this.top), path);
    const prefix = joinPath(this.rootPath, '');
    return path.startsWith(prefix) ? path.slice(prefix.length) : undefined;
  }

  /**
   * Returns the checked-out commit if it is among `commits`. Otherwise it returns the first of them that is
   * an ancestor of the checkout, as when an earlier step of the job has made a commit.
   */
  startAmong(commits: (string | undefined)[]): string | undefined {
    const { clone, commit } = this;
    if (commit !== undefined && commits.includes(commit)) return commit;
    return commits.find((each) => clone?.holds(each));
  }
}
