/** Text in which some stretches are marked as removed or added. Each output format draws the marks in its own way. */

/** A stretch of plain text, or a pair of what stood there before and what stands there now. Either may be empty. */
export type Stretch = string | [before: string, after: string];

export type MarkedLine = Stretch[];

/** How one format draws each kind of stretch. Each function gets an author's text, and must escape it. */
export interface Marks {
  plain: (text: string) => string;
  former: (text: string) => string;
  current: (text: string) => string;
}

export const drawLine = (line: MarkedLine, { plain, former, current }: Marks): string =>
  line
    .map((stretch) =>
      typeof stretch === 'string'
        ? plain(stretch)
        : [stretch[0] && former(stretch[0]), stretch[1] && current(stretch[1])]
            .filter(Boolean)
            .join(' '),
    )
    .join('');

export const isMarked = (line: MarkedLine): boolean =>
  line.some((stretch) => typeof stretch !== 'string');
