import type { Fault, Folder, Overview, PageFile, Update } from '../data.js';

/** Everything that the page can show: the data that it started with, and all updates since. */
export interface Catalog extends Overview {
  files: ReadonlyMap<string, PageFile>;
  fault?: Fault;
}

export const byPath = (files: PageFile[]): Map<string, PageFile> =>
  new Map(files.map((file) => [file.path, file]));

export function updated(catalog: Catalog, update: Update): Catalog {
  const files = new Map([...(update.isWhole ? [] : catalog.files), ...byPath(update.files)]);
  for (const path of update.removed) files.delete(path);
  const {
    title = catalog.title,
    outline = catalog.outline,
    notes = catalog.notes,
    // If an update replaces everything (`isWhole`) and has no `changes`, the old report of changes is
    // dropped. The command may have been restarted without --since.
    changes = update.isWhole ? undefined : catalog.changes,
    fault,
  } = update;
  return { files, title, outline, notes, changes, fault };
}

export const pathsUnder = (folder: Folder): string[] =>
  folder.children.flatMap((child) => (typeof child === 'string' ? child : pathsUnder(child)));

/**
 * Returns the path of a folder's manifest, if the page has that file. A manifest is always the first child.
 */
export const manifestOf = (
  { children: [first] }: Folder,
  files: Catalog['files'],
): string | undefined =>
  typeof first === 'string' && files.get(first)?.kind === 'manifest' ? first : undefined;

/**
 * Returns the folders from the root down to the one that holds `path`. The list ends early if one of them
 * is missing from the tree.
 */
export function foldersAbove(folder: Folder, path: string): Folder[] {
  const next = folder.children.find(
    (child): child is Folder => typeof child !== 'string' && path.startsWith(`${child.path}/`),
  );
  return [folder, ...(next ? foldersAbove(next, path) : [])];
}

/**
 * Returns a copy of the folder with only the files that `keeps` accepts. Folders that become empty are
 * dropped.
 */
export function pruned(folder: Folder, keeps: (path: string) => boolean): Folder {
  const kept = folder.children.map((child): Folder['children'] => {
    if (typeof child === 'string') return keeps(child) ? [child] : [];
    const rest = pruned(child, keeps);
    return rest.children.length > 0 ? [rest] : [];
  });
  const indexAfter = (index?: number): number | undefined =>
    index && kept.slice(0, index).flat().length;
  return {
    ...folder,
    children: kept.flat(),
    unlistedFrom: indexAfter(folder.unlistedFrom),
    removedFrom: indexAfter(folder.removedFrom),
  };
}
