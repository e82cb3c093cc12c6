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

/** Where the root lies in the repository that GitHub's paths and commits belong to. */
export class Checkout {
  /** Absent where actions/checkout had no git, and downloaded the files. */
  readonly clone: Clone | undefined;
  /** For git commands in the root, which may lie in a submodule of `clone`. */
  readonly gitFlags: string[] = [];
  /** Whether the root is in a checkout of another repository than the workflow's. */
  readonly isForeign: boolean = false;
  readonly isInSubmodule: boolean = false;
  /** Absolute. Paths in annotations, SARIF and GitHub's lists are relative to it. */
  readonly top: string;
  /** False where nothing on disk marks the top, and the workspace is taken for it. */
  readonly isTopKnown: boolean = true;
  /** The root's path from the top. Absent where the repository was checked out below the root. */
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

  /** The commit that is checked out, where git can tell. */
  get commit(): string | undefined {
    return this.clone?.commit;
  }

  /** Whether GitHub shows the root's files in the workflow's repository. */
  get isOnGitHub(): boolean {
    return !this.isForeign && !this.isInSubmodule;
  }

  /** A path under the root as the repository names it. */
  inRepository(path: string): string {
    if (this.rootPath !== undefined) return joinPath(this.rootPath, path);
    return pathInside(this.top, join(this.root, path)) ?? path;
  }

  /** The path under the root of a file that the repository names, if it is there. */
  underRoot(path: string): string | undefined {
    if (this.rootPath === undefined) return joinPath(relativePath(this.root, this.top), path);
    const prefix = joinPath(this.rootPath, '');
    return path.startsWith(prefix) ? path.slice(prefix.length) : undefined;
  }

  /** The first of `commits` that is checked out, or that an earlier step has committed on top of. */
  startAmong(commits: (string | undefined)[]): string | undefined {
    const { clone, commit } = this;
    if (commit !== undefined && commits.includes(commit)) return commit;
    return commits.find((each) => clone?.holds(each));
  }
}
