/** The hidden mark that ends each comment, by which a later run knows it. */

export interface Mark {
  /** The same for the runs of one set-up, so that the jobs of a matrix leave each other alone. */
  setup: string;
  /** The same for one change of one text, wherever its lines have moved. */
  change: string;
}

const MARK = /\n<!-- compile-json (\w+) (\w+) -->\s*$/;

export const withMark = (text: string, { setup, change }: Mark): string =>
  `${text}\n\n<!-- compile-json ${setup} ${change} -->`;

export function markOf(body: string): Mark | undefined {
  const [, setup, change] = MARK.exec(body) ?? [];
  return setup && change ? { setup, change } : undefined;
}
