/** Paths under the root, with `/`. The root itself is ''. */
export const joinPath = (folder, name) => folder ? `${folder}/${name}` : name;
export const parentOf = (path) => path.slice(0, Math.max(0, path.lastIndexOf('/')));
export const nameOf = (path) => path.slice(path.lastIndexOf('/') + 1);
/** A name in one Unicode form: é may be stored as one character, or as e and an accent. */
export const composed = (name) => /[^ -~]/.test(name) ? name.normalize('NFC') : name;
/** The file among `names` that is `slug`.md but for its ending, such as queues.md.txt. */
export function withOtherEnding(slug, names) {
    const ending = /^(?:|\.md\..+|\.md\s+|\.(?:markdown|mdown|mkd|mdx|txt))$/i;
    return [...names].find((name) => name.startsWith(slug) && ending.test(name.slice(slug.length)));
}
