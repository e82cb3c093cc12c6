import { lstatSync, readdirSync } from 'node:fs';
import { entryOf, type Entry } from '../curriculum/file-source.js';

/**
 * Lists a folder. On Windows, `readdir` reports every reparse point as a symbolic link, including
 * ordinary OneDrive files, so `lstat` checks each reported link.
 */
export const listFolder = (folder: string): Entry[] =>
  readdirSync(folder, { withFileTypes: true }).map((entry) => {
    const stats = entry.isSymbolicLink()
      ? lstatSync(`${folder}/${entry.name}`, { throwIfNoEntry: false })
      : undefined;
    return stats?.isSymbolicLink() === false
      ? entryOf(entry.name, stats.isDirectory() ? 'folder' : 'file')
      : entry;
  });
