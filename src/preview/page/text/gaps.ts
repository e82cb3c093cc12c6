/** Carries gaps through the Markdown parser and the highlighter, which know nothing of them. */
import type { Element, ElementContent } from 'hast';
import { element, text } from './nodes.js';

export const gapElement = (index: number): Element => element('x-gap', { dataIndex: index });

/**
 * A mark stands for a gap in Markdown. It starts and ends with punctuation, as `???` does, so
 * emphasis beside it reads the same. The random digits keep a lesson from typing one.
 */
const MARK_START = `\u2e2e${crypto.getRandomValues(new Uint32Array(1))[0]}x`;
const MARK = new RegExp(`${MARK_START}(\\d+)\u2e2e`);

export const withMarks = (parts: string[]): string =>
  parts
    .map((part, index) => (index === 0 ? part : `${MARK_START}${index - 1}\u2e2e${part}`))
    .join('');

/** A text that is split at its gaps. `gaps` has the index of the gap between each two parts. */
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
