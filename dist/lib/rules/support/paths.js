/** Paths under the root, with `/`. The root itself is ''. */
export const joinPath = (folder, name) => folder ? `${folder}/${name}` : name;
export const parentOf = (path) => path.slice(0, Math.max(0, path.lastIndexOf('/')));
export const nameOf = (path) => path.slice(path.lastIndexOf('/') + 1);
