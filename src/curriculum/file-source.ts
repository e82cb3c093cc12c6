/**
 * The interface for reading a curriculum's files from the disk, git or memory. Paths are relative
 * to the root and use `/`.
 */

import type { Decoded } from '../lesson/encoding.js';
import { onFirstUse } from '../lesson/first-use.js';
import type { Problem } from '../rules/problem.js';
import { joinPath, nameOf, parentOf } from '../text/paths.js';
import { isMarkdown } from './paths.js';

/** A file, folder or link in a folder listing. Node's `Dirent` fits this interface. */
export interface Entry {
  name: string;
  isDirectory(): boolean;
  isFile(): boolean;
  isSymbolicLink(): boolean;
}

export const entryOf = (name: string, type: 'folder' | 'file' | 'link'): Entry => ({
  name,
  isDirectory: () => type === 'folder',
  isFile: () => type === 'file',
  isSymbolicLink: () => type === 'link',
});

export interface Listing {
  /**
   * The names of the subfolders. Symbolic links to folders are left out, so that a walk cannot
   * leave the root or loop.
   */
  folders: Set<string>;
  /** Every entry that is not a folder, including symbolic links. */
  files: Map<string, Entry>;
  /**
   * Maps a name without its extension to the Markdown files of that name, such as `a` to `a.md` and
   * `a.MD`.
   */
  markdown: Map<string, string[]>;
}

/**
 * A file's text, or the problem that prevents reading it. If the file could be opened, `ascii`
 * holds its ASCII characters, which are enough to guess what kind of file it is.
 */
export type Contents = Decoded | { problem: Problem; ascii?: string };

export const isSkippedFolder = (name: string): boolean =>
  name.startsWith('.') || name === 'node_modules';

/**
 * Files are checked in batches of this size. A batch is large enough for each rule to run fast over
 * many files in a row, and small enough for the garbage collector to free the documents cheaply.
 */
const BATCH_FILES = 32;

/**
 * A subclass implements `entriesOf` and `read`. This base class lists each folder on first use and
 * caches the listing.
 */
export abstract class FileSource {
  /** Whether the root is itself the glossary's folder. */
  readonly isGlossary: boolean = false;
  private readonly listings = new Map<string, Listing>();

  abstract entriesOf(folder: string): Iterable<Entry>;
  abstract read(path: string): Contents;

  /**
   * Lets the source preload the next batch of `paths`, starting at the index `from`. Returns the
   * index after that batch.
   */
  readAhead(paths: string[], from: number): number {
    return Math.min(paths.length, from + BATCH_FILES);
  }

  /**
   * Follows a symbolic link. Returns each link on the way and then the final target, as paths under
   * the root.
   */
  routeOf(link: string): string[] {
    return [link];
  }

  /**
   * These two tests are false by default, because only files on disk can link to an outside folder
   * or be ignored by git.
   */
  readonly linksToOutsideFolder: (path: string) => boolean = () => false;
  readonly isIgnoredByGit: (path: string) => boolean = () => false;
  /**
   * Whether a file that is missing here may still exist in the repository, for example outside a sparse
   * checkout or inside a submodule.
   */
  readonly hides: (path: string) => boolean = () => false;

  list(folder: string): Listing {
    return this.listings.get(folder) ?? onFirstUse(this.readListing, folder);
  }

  hasFolder(path: string): boolean {
    return path === '' || this.list(parentOf(path)).folders.has(nameOf(path));
  }

  entry(path: string): Entry | undefined {
    return this.list(parentOf(path)).files.get(nameOf(path));
  }

  /** Every file under a folder. */
  walk(folder = '', paths: string[] = []): string[] {
    const { files, folders } = this.list(folder);
    for (const name of files.keys()) paths.push(joinPath(folder, name));
    for (const name of folders) this.walk(joinPath(folder, name), paths);
    return paths;
  }

  links(): string[] {
    return this.walk().filter((path) => this.entry(path)!.isSymbolicLink());
  }

  /**
   * Returns the symbolic links to follow when working out what a change affects. They are needed
   * because git lists a changed file but not the links that point to it. A subclass may leave out
   * untracked links.
   */
  trackedLinks(): string[] {
    return this.links();
  }

  private readonly readListing = (folder: string): Listing => {
    const listing: Listing = { folders: new Set(), files: new Map(), markdown: new Map() };
    for (const entry of this.hasFolder(folder) ? this.entriesOf(folder) : []) {
      const { name } = entry;
      if (entry.isDirectory()) {
        if (!isSkippedFolder(name)) listing.folders.add(name);
        continue;
      }
      listing.files.set(name, entry);
      const slug = isMarkdown(name) && name.slice(0, -3);
      if (slug) listing.markdown.set(slug, [...(listing.markdown.get(slug) ?? []), name]);
    }
    this.listings.set(folder, listing);
    return listing;
  };
}

/** Builds the listing of each folder from a flat list of paths. */
export function entriesByFolder(
  paths: Iterable<[path: string, type: 'folder' | 'file' | 'link']>,
): Map<string, Map<string, Entry>> {
  const folders = new Map<string, Map<string, Entry>>([['', new Map<string, Entry>()]]);
  function add(path: string, type: 'folder' | 'file' | 'link'): void {
    const [folder, name] = [parentOf(path), nameOf(path)];
    if (!folders.has(folder)) {
      folders.set(folder, new Map());
      add(folder, 'folder');
    }
    folders.get(folder)!.set(name, entryOf(name, type));
  }
  for (const [path, type] of paths) add(path, type);
  return folders;
}
