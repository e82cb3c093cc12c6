/** Adds the files that a change has removed to the list, so that a reviewer can find and open them. */

import type { Folder, PageFile } from '../data.js';
import { byPath, manifestOf, pathsUnder, pruned, type Catalog } from './catalog.js';

const isFolder = (child: Folder | string): child is Folder => typeof child !== 'string';

/**
 * Merges the tree of removed files into the tree of present files. Each removed file or folder goes at the
 * end of the nearest folder that still exists.
 */
function merged(present: Folder, removed: Folder, files: Catalog['files']): Folder {
  const children = [...present.children];
  let { unlistedFrom } = present;
  const gone: Folder['children'] = [];
  for (const child of removed.children) {
    const index = children.findIndex(
      (each) => isFolder(each) && isFolder(child) && each.path === child.path,
    );
    if (!isFolder(child) || (index < 0 && manifestOf(child, files))) {
      gone.push(child);
    } else if (index >= 0) {
      children[index] = merged(children[index] as Folder, child, files);
    } else {
      // Only some files in this folder were removed. The folder is missing from `present` because the page
      // includes none of its remaining files, so it is added here.
      const empty = { path: child.path, name: child.name, children: [] };
      children.splice(unlistedFrom ?? children.length, 0, merged(empty, child, files));
      if (unlistedFrom !== undefined) unlistedFrom++;
    }
  }
  return {
    ...present,
    children: [...children, ...gone],
    unlistedFrom,
    removedFrom: children.length,
  };
}

export function withRemoved(catalog: Catalog): Catalog {
  const { changes, files, outline } = catalog;
  if (!changes) return catalog;
  // When the author restores a removed file, the server sends the file a moment before it updates
  // `changes`. So a file that exists is skipped here, even if `changes` still lists it as removed.
  const removed = pruned(changes.removed, (path) => !files.has(path));
  const entries = pathsUnder(removed).map((path): PageFile => {
    const { kind, title } = changes.files[path]!.former!;
    return { path, kind, title, problems: [], lines: {}, glossary: {}, isRemoved: true };
  });
  const all = new Map([...files, ...byPath(entries)]);
  return { ...catalog, files: all, outline: merged(outline, removed, all) };
}
