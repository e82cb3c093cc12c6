import { realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';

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

/** Resolves symbolic links like `realPath`, except in the last part of the path. */
export const realPathOfLink = (path: string): string =>
  join(realPath(dirname(path)), basename(path));

export const isFolder = (path: string): boolean =>
  statSync(path, { throwIfNoEntry: false })?.isDirectory() === true;
