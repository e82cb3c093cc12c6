/**
 * Collects the data from the earlier version of the curriculum that the preview page needs to show
 * a file as it was, and to list the removed files.
 */

import { isDeepStrictEqual } from 'node:util';
import type { ComparedFile, Comparison } from '../changes/found.js';
import type { Side } from '../changes/side.js';
import { nameOf, parentOf } from '../text/paths.js';
import { pageFile, pageFiles } from './files.js';
import { outlineOf } from './outline.js';
import type { ContentsEntry, Folder, PageChange, PageChanges, PageFile } from './page/data.js';

const isUnder = (folder: string, path: string): boolean =>
  folder === '' || path.startsWith(`${folder}/`);

function folderAt(folder: Folder, path: string): Folder {
  const next = folder.children.find(
    (child): child is Folder => typeof child !== 'string' && isUnder(child.path, `${path}/`),
  );
  return next ? folderAt(next, path) : folder;
}

const firstPathIn = (child: Folder | string): string =>
  typeof child === 'string' ? child : firstPathIn(child.children[0] ?? child.path);

/**
 * Returns a function that lists what the folder of any of `manifests` contains. The outline (the
 * tree of files) is built once for all of them, because building it is slow.
 */
function contentsReader(
  { curriculum, results }: Side,
  manifests: string[],
): (manifest: string) => ContentsEntry[] {
  const folders = manifests.map(parentOf);
  const paths = [...results.keys()].filter((path) => folders.some((each) => isUnder(each, path)));
  const outline = outlineOf(curriculum, paths);
  const titleOf = (child: Folder | string): string =>
    typeof child === 'string' ? (results.get(child)!.title ?? nameOf(child)) : child.name;
  return (manifest) => {
    const { children, unlistedFrom = Infinity } = folderAt(outline, parentOf(manifest));
    return children.flatMap((child, index) =>
      child === manifest
        ? []
        : { path: firstPathIn(child), title: titleOf(child), isListed: index < unlistedFrom },
    );
  };
}

/**
 * For each changed manifest, returns what its folder contains before and after the change. The key
 * is the manifest's current path, or its old path if it was removed.
 */
export function changedContents({ files, sides }: Comparison): Map<string, PageChange['contents']> {
  const manifests = files.filter(({ before }) => before?.kind === 'manifest');
  const [contentsBefore, contentsAfter] = (['before', 'after'] as const).map((version) =>
    contentsReader(
      sides[version],
      manifests.flatMap((file) => file[version]?.path ?? []),
    ),
  );
  // The page looks up a moved file by its new path, so entries in the old contents must use the new path.
  const movedTo = new Map(files.map(({ before, path }) => [before?.path, path]));
  const relinked = (entry: ContentsEntry): ContentsEntry => ({
    ...entry,
    path: movedTo.get(entry.path) ?? entry.path,
  });
  return new Map(
    manifests.map(({ path, before, after }) => [
      path,
      {
        before: contentsBefore!(before!.path).map(relinked),
        after: after ? contentsAfter!(path) : [],
      },
    ]),
  );
}

/**
 * Returns a file as it was before the change. Returns `undefined` if the file's JSON has not
 * changed, because a second copy would only make the page larger.
 */
export function formerFile({ before, after }: ComparedFile): PageFile | undefined {
  if (!before || (after && (!before.json || isDeepStrictEqual(before.json, after.json))))
    return undefined;
  return pageFile(before.curriculum, before.curriculum.compile(before.path)!, before.json);
}

export function formerEntries({ versions }: Comparison, files: PageChanges['files']): PageFile[] {
  const linked = Object.values(files).flatMap(({ former }) =>
    Object.values(former?.glossary ?? {}),
  );
  return [...pageFiles(versions.before, linked)];
}

export const removedOutline = ({ versions, files }: Comparison): Folder =>
  outlineOf(
    versions.before,
    files.flatMap(({ path, after }) => (after ? [] : path)),
  );
