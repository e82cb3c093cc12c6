/**
 * Preserves a question's gaps (`???`) while its text goes through the Markdown parser and the syntax
 * highlighter, which do not know about gaps.
 */
import type { Element, ElementContent } from 'hast';
import { element, text } from './nodes.js';

export const gapElement = (index: number): Element => element('x-gap', { dataIndex: index });

/**
 * While a question's Markdown is parsed, a placeholder stands in for each gap, the `???` that a learner
 * fills. Like `???`, it starts and ends with punctuation, so emphasis beside it is parsed in the same way.
 * Its digits are random, so that no text in a lesson can be mistaken for a placeholder.
 */
const MARK_START = `\u2e2e${crypto.getRandomValues(new Uint32Array(1))[0]}x`;
const MARK = new RegExp(`${MARK_START}(\\d+)\u2e2e`);

export const withMarks = (parts: string[]): string =>
  parts
    .map((part, index) => (index === 0 ? part : `${MARK_START}${index - 1}\u2e2e${part}`))
    .join('');

/**
 * A text that is split at its gaps. `gaps[i]` is the index of the gap between `parts[i]` and
 * `parts[i + 1]`.
 */
export interface Cut {
  parts: string[];
  gaps: number[];
}

export const cutOf = (parts: string[]): Cut => ({ parts, gaps: [...parts.slice(1).keys()] });

export function cutAtMarks(marked: string): Cut {
  const pieces = marked.split(MARK);
  return {
    parts: pieces.filter((_, index) => index % 2 === 0),
    gaps: pieces.filter((_, index) => index % 2 === 1).map(Number),
  };
}

export const plainNodes = ({ parts, gaps }: Cut): ElementContent[] =>
  parts.flatMap((part, index) =>
    index === 0 ? [text(part)] : [gapElement(gaps[index - 1]!), text(part)],
  );
