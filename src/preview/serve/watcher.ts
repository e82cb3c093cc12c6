import { lstatSync, watch, type FSWatcher } from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import { errorCode, errorMessage } from '../../curriculum/errors.js';
import { isSkippedFolder } from '../../curriculum/file-source.js';
import { isMarkdown } from '../../curriculum/paths.js';
import { Disk } from '../../files/disk.js';
import { realPath } from '../../files/paths.js';
import { joinPath } from '../../text/paths.js';

function mayBeFolder(path: string): boolean {
  try {
    return lstatSync(path, { throwIfNoEntry: false })?.isDirectory() === true;
  } catch {
    return true;
  }
}

/**
 * Tells of changes to Markdown files, folders and the config. It watches folders and never files,
 * because an editor that saves by renaming leaves a file's watcher on the old file.
 */
export class Watcher {
  private readonly watchers = new Map<string, FSWatcher>();
  private configFiles: string[] = [];
  private hasComplained = false;

  /** `onChange` gets an absolute path. */
  constructor(
    private readonly onChange: (path: string) => void,
    private readonly onTrouble: (message: string) => void,
  ) {}

  followConfig(file: string): void {
    this.configFiles = [file, realPath(file)];
    for (const each of this.configFiles) this.add(dirname(each));
  }

  /** Each folder is watched before it is listed, so that no file can slip in between. */
  followFolders(disk: Disk, folder = ''): void {
    this.add(join(disk.root, folder));
    for (const name of disk.list(folder).folders) this.followFolders(disk, joinPath(folder, name));
  }

  close(): void {
    for (const watcher of this.watchers.values()) watcher.close();
    this.watchers.clear();
  }

  private add(folder: string): void {
    if (this.watchers.has(folder)) return;
    try {
      const watcher = watch(folder, (event, name) => this.notice(folder, event, name));
      watcher.on('error', () => this.lose(folder));
      this.watchers.set(folder, watcher);
    } catch (error) {
      if (errorCode(error) === 'ENOENT' || this.hasComplained) return;
      this.hasComplained = true;
      this.onTrouble(`Saves in ${folder} cannot be followed: ${errorMessage(error)}`);
    }
  }

  private notice(folder: string, event: string, name: string | null): void {
    if (name === null) return this.onChange(folder);
    const path = join(folder, name);
    if (event === 'rename') {
      if (this.watchers.has(path)) return this.lose(path);
      // This is how a folder tells that it has itself been moved or deleted.
      if (name === basename(folder)) return this.lose(folder);
      if (!isSkippedFolder(name) && mayBeFolder(path)) return this.onChange(path);
    }
    if (isMarkdown(name) || this.configFiles.includes(path)) this.onChange(path);
  }

  /** A folder that comes back under the same name is a new one, and needs new watchers. */
  private lose(folder: string): void {
    for (const [path, watcher] of this.watchers) {
      if (path !== folder && !path.startsWith(folder + sep)) continue;
      watcher.close();
      this.watchers.delete(path);
    }
    this.onChange(folder);
  }
}
