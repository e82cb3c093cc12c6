import {
  closeSync,
  type Dirent,
  fstatSync,
  openSync,
  readdirSync,
  readlinkSync,
  readSync,
  realpathSync,
  statSync,
} from 'node:fs';
import { basename, isAbsolute, join, parse } from 'node:path';
import { onFirstUse } from '../lesson/first-use.js';
import { LIMITS } from '../lesson/limits.js';
import { joinPath, nameOf, parentOf } from '../text/paths.js';
import { unreadable } from '../rules/file/file-unreadable.js';
import { leavesRoot } from '../rules/file/symlink-leaves-root.js';
import type { Problem } from '../rules/problem.js';
import { errorCode, errorMessage, RunError, systemCause } from './errors.js';
import { isMarkdown, pathInside } from './paths.js';

export interface Listing {
  /** Symbolic links to folders are not among them, so no walk leaves the root or loops. */
  folders: Set<string>;
  /** Everything else. */
  files: Map<string, Dirent>;
  /** The names of Markdown files, by their names without the ending. */
  markdown: Map<string, string[]>;
}

/** `bytes` is cut off just past the size limit, and is good until the next read. */
interface Bytes {
  bytes: Buffer;
  size: number;
}

export type Contents = Bytes | { problem: Problem };

export const isSkippedFolder = (name: string): boolean =>
  name.startsWith('.') || name === 'node_modules';

/** A little more than the limit, which shows that a file is past it. */
const MOST_READ = LIMITS.fileBytes + 2;
/** Enough files to keep a rule warm, and few enough that their documents die young. */
const BATCH_BYTES = 48 * 1024;

/** As many as Linux follows before it calls them a circle. */
const MOST_LINKS = 40;

const scratch = Buffer.allocUnsafe(MOST_READ);

/** The files under a root. Each folder is listed once, and only when something asks for it. */
export class Disk {
  /** Whether the root is itself the glossary's folder. */
  readonly isGlossary: boolean;
  private readonly listings = new Map<string, Listing>();
  private readonly batch = new Map<string, Bytes>();
  private batchBuffer: Buffer | undefined;

  /** `root` is absolute, with no symbolic link in it. */
  constructor(readonly root: string) {
    this.isGlossary = basename(root) === 'glossary';
  }

  list(folder: string): Listing {
    return this.listings.get(folder) ?? onFirstUse(this.readListing, folder);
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

  hasFolder(path: string): boolean {
    return path === '' || this.list(parentOf(path)).folders.has(nameOf(path));
  }

  entry(path: string): Dirent | undefined {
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
  links(folder = '', paths: string[] = []): string[] {
    const { files, folders } = this.list(folder);
    for (const [name, entry] of files)
      if (entry.isSymbolicLink()) paths.push(joinPath(folder, name));
    for (const name of folders) this.links(joinPath(folder, name), paths);
    return paths;
  }

  /** The paths under the root that a link leads through: each link on the way, and its end. */
  routeOf(link: string): string[] {
    const route: string[] = [];
    const steps = link.split('/');
    let reached = this.root;
    while (steps.length > 0 && route.length < MOST_LINKS) {
      const next = join(reached, steps.shift()!);
      const target = targetOf(next);
      if (target === undefined) {
        reached = next;
        continue;
      }
      route.push(next);
      const start = parse(target).root;
      if (isAbsolute(target)) reached = start;
      steps.unshift(...target.slice(start.length).split(/[\\/]/));
    }
    return [...route, reached].flatMap((path) => pathInside(this.root, path) ?? []);
  }

  absolute(path: string): string {
    return `${this.root}/${path}`;
  }

  linksToOutsideFolder(path: string): boolean {
    if (!this.entry(path)?.isSymbolicLink()) return false;
    try {
      const target = realpathSync.native(this.absolute(path));
      return pathInside(this.root, target) === undefined && statSync(target).isDirectory();
    } catch {
      return false;
    }
  }

  /**
   * Reads a batch of the paths, starting at `from`, and gives the index after it. A build is faster
   * where system calls and checks each run in a stretch than where they take turns.
   */
  readAhead(paths: string[], from: number): number {
    const buffer = (this.batchBuffer ??= Buffer.allocUnsafe(BATCH_BYTES + MOST_READ));
    this.batch.clear();
    let index = from;
    for (let used = 0; index < paths.length && used < BATCH_BYTES; index++) {
      const path = paths[index]!;
      if (!this.entry(path)?.isFile()) continue;
      try {
        const contents = readBounded(this.absolute(path), buffer, used);
        this.batch.set(path, contents);
        used += contents.bytes.length;
      } catch {
        // `read` meets the same fault, and reports it.
      }
    }
    return index;
  }

  read(path: string): Contents {
    return this.batch.get(path) ?? this.readNow(path);
  }

  private entriesOf(folder: string): Dirent[] {
    try {
      return readdirSync(this.absolute(folder), { withFileTypes: true });
    } catch (error) {
      throw new RunError(`Cannot read the folder ${this.absolute(folder)}: ${systemCause(error)}.`);
    }
  }

  private readNow(path: string): Contents {
    let file = this.absolute(path);
    try {
      if (!this.entry(path)?.isFile()) {
        file = realpathSync.native(file);
        const inside = pathInside(this.root, file);
        // .git holds the checkout's token, and is no part of the curriculum.
        if (inside === undefined || /(?:^|\/)\.git\//i.test(inside))
          return { problem: leavesRoot(false) };
        if (!statSync(file).isFile()) return { problem: unreadable('it is not an ordinary file') };
      }
      return readBounded(file, scratch, 0);
    } catch (error) {
      const isDeadLink =
        this.entry(path)?.isSymbolicLink() && ['ENOENT', 'ELOOP'].includes(errorCode(error) ?? '');
      return {
        problem: unreadable(
          isDeadLink
            ? 'it is a symbolic link that leads nowhere'
            : (errorCode(error) ?? errorMessage(error)),
        ),
      };
    }
  }
}

function targetOf(link: string): string | undefined {
  try {
    return readlinkSync(link);
  } catch {
    return undefined;
  }
}

function readBounded(file: string, buffer: Buffer, offset: number): Bytes {
  const descriptor = openSync(file, 'r');
  try {
    let length = 0;
    for (let read = 1; read > 0 && length < MOST_READ; length += read) {
      read = readSync(descriptor, buffer, offset + length, MOST_READ - length, null);
    }
    const size = length > LIMITS.fileBytes ? fstatSync(descriptor).size : length;
    return { bytes: buffer.subarray(offset, offset + length), size };
  } finally {
    closeSync(descriptor);
  }
}
