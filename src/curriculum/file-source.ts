/** Where a curriculum's files come from: the disk, git or memory. Paths are under the root, with `/`. */

import type { Decoded } from '../lesson/encoding.js';
import { onFirstUse } from '../lesson/first-use.js';
import type { Problem } from '../rules/problem.js';
import { joinPath, nameOf, parentOf } from '../text/paths.js';
import { isMarkdown } from './paths.js';

/** A name in a folder. Node's `Dirent` is one. */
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
  /** Symbolic links to folders are not among them, so no walk leaves the root or loops. */
  folders: Set<string>;
  /** Everything else. */
  files: Map<string, Entry>;
  /** The names of Markdown files, by their names without the ending. */
  markdown: Map<string, string[]>;
}

/** A file's text, or why it has none. `ascii` is what shows of a file that could be opened. */
export type Contents = Decoded | { problem: Problem; ascii?: string };

export const isSkippedFolder = (name: string): boolean =>
  name.startsWith('.') || name === 'node_modules';

/** Enough files to keep a rule warm, and few enough that their documents die young. */
const BATCH_FILES = 32;

/** A source gives `entriesOf` and `read`. Each folder is listed once, and only when something asks for it. */
export abstract class FileSource {
  /** Whether the root is itself the glossary's folder. */
  readonly isGlossary: boolean = false;
  private readonly listings = new Map<string, Listing>();

  abstract entriesOf(folder: string): Iterable<Entry>;
  abstract read(path: string): Contents;

  /** Tells the source which files are read next, from `from` on. Gives the index after that batch. */
  readAhead(paths: string[], from: number): number {
    return Math.min(paths.length, from + BATCH_FILES);
  }

  /** The paths under the root that a symbolic link leads through: each link on the way, and its end. */
  routeOf(link: string): string[] {
    return [link];
  }

  /** Only a folder on disk can link to outside the root, or have files that git ignores. */
  readonly linksToOutsideFolder: (path: string) => boolean = () => false;
  readonly isIgnoredByGit: (path: string) => boolean = () => false;
  /** Whether a file that is not here may still be in the repository. */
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

  /** Every symbolic link under the root. */
  links(): string[] {
    return this.walk().filter((path) => this.entry(path)!.isSymbolicLink());
  }

  /** The links that a list of changes may not name. It may leave out those that git does not track. */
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

/** The entries of each folder, for a source that knows all its paths. */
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
