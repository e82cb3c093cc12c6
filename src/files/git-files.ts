/** A `FileSource` that reads the files under a root from a commit or from git's staging area. */

import { basename, posix } from 'node:path';
import {
  entriesByFolder,
  FileSource,
  type Contents,
  type Entry,
} from '../curriculum/file-source.js';
import { isReadme } from '../curriculum/paths.js';
import { unreadable } from '../rules/file/file-unreadable.js';
import { leavesRoot } from '../rules/file/symlink-leaves-root.js';
import { joinPath, parentOf } from '../text/paths.js';
import { contentsOfBytes } from './decode.js';
import { readBlobs, type Blob } from './git-blobs.js';
import type { GitListing } from './git-listing.js';
import { LINK_MODE, SUBMODULE_MODE } from './git.js';
import type { WorkTree } from './work-tree.js';

/** Batches are large, because loading each batch starts three git processes. */
const BATCH_FILES = 2000;
/**
 * Linux follows this many symbolic links before it reports a loop, so the same limit applies here.
 */
const MOST_LINKS = 40;

export class GitFiles extends FileSource {
  /**
   * A commit does not contain the files of its submodules, so a path inside a submodule may exist
   * although it is not listed.
   */
  override readonly hides = (path: string): boolean =>
    path !== '' && (this.listing.get(path)?.mode === SUBMODULE_MODE || this.hides(parentOf(path)));

  override readonly isGlossary: boolean;
  /** The files under the root, keyed by their paths relative to the root. */
  readonly listing: GitListing = new Map();
  private readonly folders: Map<string, Map<string, Entry>>;
  private readonly blobs = new Map<string, Blob>();

  /**
   * `top` runs git at the top of the repository. `folder` is the curriculum's root. Both `folder`
   * and the paths in `all` are relative to the top.
   */
  constructor(
    private readonly top: WorkTree,
    all: GitListing,
    private readonly folder = '',
  ) {
    super();
    this.isGlossary = basename(folder || top.root) === 'glossary';
    const prefix = joinPath(folder, '');
    for (const [path, entry] of all)
      if (path.startsWith(prefix)) this.listing.set(path.slice(prefix.length), entry);
    const typeOf = (mode: string): 'folder' | 'file' | 'link' =>
      mode === SUBMODULE_MODE ? 'folder' : mode === LINK_MODE ? 'link' : 'file';
    this.folders = entriesByFolder(
      [...this.listing].map(([path, { mode }]) => [path, typeOf(mode)]),
    );
  }

  entriesOf(folder: string): Iterable<Entry> {
    return this.folders.get(folder)?.values() ?? [];
  }

  override readAhead(paths: string[], from: number): number {
    const end = super.readAhead(paths, from);
    if (paths.slice(from, end).some((path) => this.isUnread(path)))
      this.load(paths.slice(from, from + BATCH_FILES));
    return end;
  }

  read(path: string): Contents {
    const target = this.routeOf(path).at(-1)!;
    if (target.startsWith('../')) return { problem: leavesRoot(false) };
    if (this.listing.get(target)?.mode.startsWith('100') !== true)
      return { problem: unreadable('it is a symbolic link that leads nowhere') };
    const { bytes, size } = this.blobAt(target);
    return contentsOfBytes(bytes, size);
  }

  /**
   * Follows a symbolic link. If the link leads outside the root, the last entry of the result is
   * `../`.
   */
  override routeOf(link: string): string[] {
    const route: string[] = [];
    const steps = link.split('/');
    let reached = '';
    while (steps.length > 0 && route.length < MOST_LINKS) {
      const next = posix.join(reached, steps.shift()!);
      if (next === '..') return [...route, '../'];
      if (this.listing.get(next)?.mode !== LINK_MODE) {
        reached = next;
        continue;
      }
      route.push(next);
      const target = this.blobAt(next).bytes.toString();
      if (target.startsWith('/')) return [...route, '../'];
      steps.unshift(...target.split('/'));
    }
    return [...route, reached];
  }

  private isUnread(path: string): boolean {
    const mode = this.listing.get(path)?.mode;
    return mode !== undefined && mode !== SUBMODULE_MODE && !this.blobs.has(path);
  }

  private blobAt(path: string): Blob {
    // The rules ask for manifests one by one, and each load starts git processes. So the first request
    // for a manifest loads all of them.
    if (this.isUnread(path))
      this.load(isReadme(path) ? [...this.listing.keys()].filter(isReadme) : [path]);
    return this.blobs.get(path)!;
  }

  private load(paths: string[]): void {
    const unread = paths.filter((path) => this.isUnread(path));
    const files = unread.map((path) => ({
      ...this.listing.get(path)!,
      path: joinPath(this.folder, path),
    }));
    for (const [index, blob] of readBlobs(this.top, files).entries())
      this.blobs.set(unread[index]!, blob);
  }
}
