import { realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import type { SourceKind } from '../compile/json.js';
import { joinPath, parentOf } from '../text/paths.js';

export const isMarkdown = (path: string): boolean => /[^/]\.md$/i.test(path);

export const isReadme = (path: string): boolean => /(?:^|\/)readme\.md$/i.test(path);

/** Whether any name in a path has a dot in front, or is node_modules. */
export const isHidden = (path: string): boolean => /(?:^|\/)(?:\.|node_modules(?:\/|$))/.test(path);

export const outputPathOf = (source: string, kind: SourceKind): string =>
  kind === 'manifest' ? joinPath(parentOf(source), 'README.json') : `${source.slice(0, -3)}.json`;

/** By code unit, so that the order is the same in every locale. */
export const byPath = (a: { path: string }, b: { path: string }): number =>
  a.path < b.path ? -1 : Number(a.path > b.path);

export const relativePath = (from: string, to: string): string =>
  relative(from, to).split(sep).join('/');

/** `path` relative to `folder`, with `/`, or `undefined` where it lies outside. */
export function pathInside(folder: string, path: string): string | undefined {
  const inside = relativePath(folder, path);
  return inside === '..' || inside.startsWith('../') || isAbsolute(inside) ? undefined : inside;
}

/** An absolute path with its symbolic links resolved, as far as it exists. */
export function realPath(path: string): string {
  const absolute = resolve(path);
  try {
    return realpathSync.native(absolute);
  } catch {
    const parent = dirname(absolute);
    return parent === absolute ? absolute : join(realPath(parent), basename(absolute));
  }
}

/** Likewise, but a link at the path's end stays the link. */
export const realPathOfLink = (path: string): string =>
  join(realPath(dirname(path)), basename(path));

export const isFolder = (path: string): boolean =>
  statSync(path, { throwIfNoEntry: false })?.isDirectory() === true;

/** The names in a typed path, without the empty ones and `.`. */
export const pathParts = (path: string): string[] =>
  path.split('/').filter((part) => part !== '' && part !== '.');
