import type { Fault, Folder, Overview, PageFile, Update } from '../data.js';

/** All that the page can show. */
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
    // The command may have been started again without --since.
    changes = update.isWhole ? undefined : catalog.changes,
    fault,
  } = update;
  return { files, title, outline, notes, changes, fault };
}

export const pathsUnder = (folder: Folder): string[] =>
  folder.children.flatMap((child) => (typeof child === 'string' ? child : pathsUnder(child)));

/** A folder's manifest is its first child, if the page has it. */
export const manifestOf = (
  { children: [first] }: Folder,
  files: Catalog['files'],
): string | undefined =>
  typeof first === 'string' && files.get(first)?.kind === 'manifest' ? first : undefined;

/** From the root down to the folder that holds `path`, as far as the outline has them. */
export function foldersAbove(folder: Folder, path: string): Folder[] {
  const next = folder.children.find(
    (child): child is Folder => typeof child !== 'string' && path.startsWith(`${child.path}/`),
  );
  return [folder, ...(next ? foldersAbove(next, path) : [])];
}

/** The folder with only the files that `keeps` is true for, which it is asked in their order. */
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
