import {
  closeSync,
  fstatSync,
  openSync,
  readlinkSync,
  readSync,
  realpathSync,
  statSync,
} from 'node:fs';
import { basename, isAbsolute, join, parse } from 'node:path';
import { errorCode, errorMessage, RunError, systemCause } from '../curriculum/errors.js';
import { FileSource, type Contents, type Entry } from '../curriculum/file-source.js';
import { isReadme } from '../curriculum/paths.js';
import { LIMITS } from '../lesson/limits.js';
import { unreadable } from '../rules/file/file-unreadable.js';
import { leavesRoot } from '../rules/file/symlink-leaves-root.js';
import type { Problem } from '../rules/problem.js';
import { contentsOfBytes } from './decode.js';
import { listFolder } from './list-folder.js';
import { pathInside } from './paths.js';
import { WorkTree } from './work-tree.js';

/**
 * A file's bytes and full size. `bytes` is cut off just past the size limit, and is valid only
 * until the next read reuses the buffer.
 */
interface Bytes {
  bytes: Buffer;
  size: number;
}

type Read = Bytes | { problem: Problem };

/** Reading a little more than the limit reveals whether a file is too large. */
const MOST_READ = LIMITS.fileBytes + 2;
/**
 * Files are read and checked in batches of about this size. A batch is large enough for each rule
 * to run fast over many files in a row, and small enough for the garbage collector to free the
 * documents cheaply.
 */
const BATCH_BYTES = 48 * 1024;

/**
 * Linux follows this many symbolic links before it reports a loop, so the same limit applies here.
 */
const MOST_LINKS = 40;

const scratch = Buffer.allocUnsafe(MOST_READ);

export class Disk extends FileSource {
  override readonly isGlossary: boolean;
  readonly workTree: WorkTree;
  override readonly isIgnoredByGit = (path: string): boolean => this.workTree.ignores(path);
  override readonly hides = (path: string): boolean => this.workTree.hides(path);
  private readonly batch = new Map<string, Bytes>();
  private batchBuffer: Buffer | undefined;

  /**
   * `root` is an absolute path with symbolic links resolved. `gitFlags` go before each git
   * subcommand.
   */
  constructor(
    readonly root: string,
    gitFlags?: string[],
  ) {
    super();
    this.isGlossary = basename(root) === 'glossary';
    this.workTree = new WorkTree(root, gitFlags);
  }

  override routeOf(link: string): string[] {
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

  /** Asks git for the links, because that is much faster than walking through every folder. */
  override trackedLinks(): string[] {
    return this.workTree.links()?.filter((path) => this.entry(path)) ?? this.links();
  }

  absolute(path: string): string {
    return `${this.root}/${path}`;
  }

  override readonly linksToOutsideFolder = (path: string): boolean => {
    if (!this.entry(path)?.isSymbolicLink()) return false;
    try {
      const target = realpathSync.native(this.absolute(path));
      return pathInside(this.root, target) === undefined && statSync(target).isDirectory();
    } catch {
      return false;
    }
  };

  /**
   * Reads a batch of `paths`, starting at the index `from`, and returns the index after the batch.
   * Reading many files and then checking them is faster than alternating between the two.
   */
  override readAhead(paths: string[], from: number): number {
    const buffer = (this.batchBuffer ??= Buffer.allocUnsafe(BATCH_BYTES + MOST_READ));
    this.batch.clear();
    let index = from;
    for (let used = 0; index < paths.length && used < BATCH_BYTES; index++) {
      const path = paths[index]!;
      // Manifests are not read ahead, because a manifest has usually been read already, when the
      // manifest in the folder above it was checked.
      if (isReadme(path) || !this.entry(path)?.isFile()) continue;
      try {
        const contents = readBounded(this.absolute(path), buffer, used);
        this.batch.set(path, contents);
        used += contents.bytes.length;
      } catch {
        // The error is ignored here, because `read` will try this file again and report it.
      }
    }
    return index;
  }

  read(path: string): Contents {
    const read = this.readBytes(path);
    return 'problem' in read ? read : contentsOfBytes(read.bytes, read.size);
  }

  readBytes(path: string): Read {
    return this.batch.get(path) ?? this.readNow(path);
  }

  entriesOf(folder: string): Entry[] {
    try {
      return listFolder(this.absolute(folder));
    } catch (error) {
      throw new RunError(`Cannot read the folder ${this.absolute(folder)}: ${systemCause(error)}.`);
    }
  }

  private readNow(path: string): Read {
    let file = this.absolute(path);
    try {
      if (!this.entry(path)?.isFile()) {
        file = realpathSync.native(file);
        const inside = pathInside(this.root, file);
        // A link into .git is refused like a link out of the root, because .git can hold the
        // checkout's access token.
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
