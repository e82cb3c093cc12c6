import { lstatSync, watch, type FSWatcher, type Stats } from 'node:fs';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';
import { systemCause } from '../../curriculum/errors.js';
import { isHidden, isMarkdown } from '../../curriculum/paths.js';
import { Disk } from '../../files/disk.js';
import { pathInside } from '../../files/paths.js';
import { joinPath, nameOf, parentOf } from '../../text/paths.js';

/** Some file systems keep times to the nearest two seconds. */
const CLOCK_TICK_MS = 2000;
const RETRY_MS = 1000;

function statsOf(path: string): Stats | undefined {
  try {
    return lstatSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/**
 * Reports changes to Markdown files, to folders, and to other files that it is asked to follow. It watches
 * folders and never files, because an editor that saves by renaming leaves a file's watcher on the old file.
 */
export class Watcher {
  /**
   * Windows and macOS get one watcher for the whole tree. Windows cannot rename a folder that has a watched
   * one in it, and macOS fails near 4,096 watchers. Linux needs a watcher for each folder.
   */
  private readonly isRecursive = process.platform === 'win32' || process.platform === 'darwin';
  private readonly watchers = new Map<string, FSWatcher>();
  /** The folders that cannot be watched at present, each with the cause. */
  private readonly failures = new Map<string, string>();
  private retry: NodeJS.Timeout | undefined;
  private readonly followed = new Set<string>();
  /**
   * Holds each file's change time at its last event, so that `isWritten` can ignore an event that changed
   * nothing.
   */
  private readonly stamps = new Map<string, number>();
  private readonly started = Date.now();
  private root = '';

  /** `onChange` gets an absolute path. */
  constructor(
    private readonly onChange: (path: string) => void,
    private readonly onFailure: (message: string) => void,
  ) {}

  /** Returns the reason why some saves may be missed, or `undefined` if every folder is watched. */
  get failure(): string | undefined {
    return [...this.failures.values()][0];
  }

  /**
   * Starts watching each folder before reading its contents, so that a file added in between is not missed.
   */
  followRoot(disk: Disk): void {
    if (disk.root !== this.root) this.close();
    this.root = disk.root;
    if (this.isRecursive) this.add(disk.root);
    else this.followFolders(disk, '');
  }

  /**
   * Also reports changes to these files, whatever their name and place. They include the config and the
   * targets of links.
   */
  followFiles(files: string[]): void {
    for (const file of files) {
      this.followed.add(file);
      if (!this.isRecursive || pathInside(this.root, file) === undefined) this.add(dirname(file));
    }
  }

  close(): void {
    for (const watcher of this.watchers.values()) watcher.close();
    this.watchers.clear();
    this.failures.clear();
    clearTimeout(this.retry);
  }

  private followFolders(disk: Disk, folder: string): void {
    this.add(join(disk.root, folder));
    for (const name of disk.list(folder).folders) this.followFolders(disk, joinPath(folder, name));
  }

  private add(folder: string): void {
    if (this.watchers.has(folder)) return;
    try {
      const recursive = this.isRecursive && folder === this.root;
      const watcher = watch(folder, { recursive }, (event, name) =>
        this.notice(folder, event, name),
      );
      watcher.on('error', (error) => {
        this.fail(folder, error);
        this.lose(folder);
      });
      this.watchers.set(folder, watcher);
      this.failures.delete(folder);
    } catch (error) {
      this.fail(folder, error);
    }
  }

  private fail(folder: string, error: unknown): void {
    this.failures.delete(folder);
    // A folder that has just been deleted needs no watcher.
    if (!statsOf(folder)) return;
    const cause = systemCause(error).replace(/, watch .*/s, '');
    const message = `Saves cannot be followed in all of ${this.root}: ${cause}.`;
    this.failures.set(folder, message);
    this.onFailure(message);
    clearTimeout(this.retry);
    this.retry = setTimeout(() => this.retryFailures(), RETRY_MS);
  }

  /** A folder that can be watched again counts as changed, since its saves were missed meanwhile. */
  private retryFailures(): void {
    for (const folder of [...this.failures.keys()]) {
      this.add(folder);
      if (!this.failures.has(folder)) this.onChange(folder);
    }
  }

  private notice(folder: string, event: string, name: string | null): void {
    if (name === null) return this.onChange(folder);
    // When the watched folder itself is deleted, Windows sends events with an absolute name until the watcher
    // is closed.
    if (isAbsolute(name)) return this.lose(folder);
    const path = join(folder, name);
    if (event === 'rename') {
      if (this.watchers.has(path)) return this.lose(path);
      // When the watched folder itself is deleted, Linux and macOS send a rename event with the folder's own
      // name.
      if (name === basename(folder)) return this.lose(folder);
    }
    if (this.matters(path, event) && (event === 'rename' || this.isWritten(path)))
      this.onChange(path);
  }

  private matters(path: string, event: string): boolean {
    if (this.followed.has(path)) return true;
    const inside = pathInside(this.root, path);
    if (inside === undefined || isHidden(parentOf(inside))) return false;
    if (isMarkdown(inside) || nameOf(inside) === '.gitignore') return true;
    // A new folder matters because it may hold lessons. A recursive watcher cannot tell whether a deleted
    // path was a folder, so in that mode every deleted path matters too.
    return (
      event === 'rename' && !isHidden(inside) && (statsOf(path)?.isDirectory() ?? this.isRecursive)
    );
  }

  /**
   * Whether an event comes from a real write. On Windows, reading a file can also cause a change event.
   * Such events must be ignored, or compiling all files would trigger another compile, without end.
   */
  private isWritten(path: string): boolean {
    const stats = this.isRecursive ? statsOf(path) : undefined;
    if (!stats) return true;
    const isKnown =
      this.stamps.get(path) === stats.ctimeMs || stats.ctimeMs < this.started - CLOCK_TICK_MS;
    this.stamps.set(path, stats.ctimeMs);
    return !isKnown;
  }

  /**
   * Closes the watchers in and under a folder that is gone. If it comes back under the same name, it needs
   * new watchers.
   */
  private lose(folder: string): void {
    for (const [path, watcher] of this.watchers) {
      if (path !== folder && !path.startsWith(folder + sep)) continue;
      watcher.close();
      this.watchers.delete(path);
    }
    this.onChange(folder);
  }
}
