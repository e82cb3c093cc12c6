/** Paths under the root, with `/`. The root itself is ''. */

export const joinPath = (folder: string, name: string): string =>
  folder ? `${folder}/${name}` : name;

export const parentOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));

export const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);
