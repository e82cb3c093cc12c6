/**
 * Collects what the page needs of the earlier version, to show a file as it was and to list the removed
 * files.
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
 * Returns a function that lists the contents of any of `manifests`. They share one outline, because building
 * an outline is slow.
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
 * Returns what each changed manifest's folder holds in both versions, by the manifest's path in the
 * comparison.
 */
export function changedContents({ files, sides }: Comparison): Map<string, PageChange['contents']> {
  const manifests = files.filter(({ before }) => before?.kind === 'manifest');
  const [contentsBefore, contentsAfter] = (['before', 'after'] as const).map((version) =>
    contentsReader(
      sides[version],
      manifests.flatMap((file) => file[version]?.path ?? []),
    ),
  );
  // The page knows a moved file only by its present path, so a former entry links to that.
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
 * Returns a file as it was. A file whose JSON is the same now gets `undefined`, since a second copy would
 * only enlarge the page.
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
