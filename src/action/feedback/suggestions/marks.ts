/** The hidden mark at the end of each suggestion, by which a later run recognises the comment as its own. */

export interface Mark {
  /** A digest of the job's settings, so that the jobs of a matrix do not delete each other's suggestions. */
  setup: string;
  /** A digest of the removed and the inserted lines. It stays the same when those lines move within the file. */
  change: string;
}

const MARK = /\n<!-- compile-json (\w+) (\w+) -->\s*$/;

export const withMark = (text: string, { setup, change }: Mark): string =>
  `${text}\n\n<!-- compile-json ${setup} ${change} -->`;

export function markOf(body: string): Mark | undefined {
  const [, setup, change] = MARK.exec(body) ?? [];
  return setup && change ? { setup, change } : undefined;
}
