/**
 * These helpers take paths that are relative to the curriculum's root and use `/`. The root itself
 * is ''.
 */
export const joinPath = (folder, name) => folder ? `${folder}/${name}` : name;
export const parentOf = (path) => path.slice(0, Math.max(0, path.lastIndexOf('/')));
export const nameOf = (path) => path.slice(path.lastIndexOf('/') + 1);
/**
 * Normalizes a name to Unicode form NFC, because é may be stored as one character or as e plus an
 * accent.
 */
export const inNfc = (name) => (/[^ -~]/.test(name) ? name.normalize('NFC') : name);
/**
 * Finds a file among `names` that was meant to be `slug`.md but has the wrong extension, such as
 * queues.md.txt.
 */
export function withOtherEnding(slug, names) {
    const ending = /^(?:|\.md\..+|\.md\s+|\.(?:markdown|mdown|mkd|mdx|txt))$/i;
    return [...names].find((name) => name.startsWith(slug) && ending.test(name.slice(slug.length)));
}
