/** Paths under the root, with `/`. The root itself is ''. */

export const joinPath = (folder: string, name: string): string =>
  folder ? `${folder}/${name}` : name;

export const parentOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));

export const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** A name in one Unicode form: é may be stored as one character, or as e and an accent. */
export const inNfc = (name: string): string => (/[^ -~]/.test(name) ? name.normalize('NFC') : name);

/** The file among `names` that is `slug`.md but for its ending, such as queues.md.txt. */
export function withOtherEnding(slug: string, names: Iterable<string>): string | undefined {
  const ending = /^(?:|\.md\..+|\.md\s+|\.(?:markdown|mdown|mkd|mdx|txt))$/i;
  return [...names].find((name) => name.startsWith(slug) && ending.test(name.slice(slug.length)));
}
