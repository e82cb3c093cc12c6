import { lstatSync, readdirSync } from 'node:fs';
import { entryOf, type Entry } from '../curriculum/file-source.js';

/** Windows lists every reparse point as a link, and what OneDrive keeps is one too. `lstat` tells them apart. */
export const listFolder = (folder: string): Entry[] =>
  readdirSync(folder, { withFileTypes: true }).map((entry) => {
    const stats = entry.isSymbolicLink()
      ? lstatSync(`${folder}/${entry.name}`, { throwIfNoEntry: false })
      : undefined;
    return stats?.isSymbolicLink() === false
      ? entryOf(entry.name, stats.isDirectory() ? 'folder' : 'file')
      : entry;
  });
