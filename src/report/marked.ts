/** Text in which some stretches are marked as removed or added. Each output format draws the marks in its own way. */

/**
 * A piece of a line: either unchanged text, or an edit, which is a pair of the old text and the new text.
 * Either half of the pair may be empty.
 */
export type Stretch = string | [before: string, after: string];

export type MarkedLine = Stretch[];

/**
 * How one output format draws unchanged, removed and added text. Each function gets text that an author
 * wrote, and must escape it.
 */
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
