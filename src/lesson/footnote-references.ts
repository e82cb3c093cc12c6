/** What counts as a reference to a footnote, for the rules and for the preview's page. */
import type { Span } from './markdown/block.js';
import { scanSpans } from './markdown/inline.js';
import { MASK, withMasks } from './markdown/prose.js';
import type { Range } from './source.js';

export interface FootnoteReference extends Range {
  number: number;
}

const REFERENCE = /\[(\d{1,9})\]/g;

/** An index in a query belongs to the address. One at the very end of a path is a reference. */
const ADDRESS_WITH_INDEX = /https?:\/\/[^\s?]{1,500}\?[^\s]{0,500}\[\d+\][=&[]/g;

/** A quick test, which spares a caller the work of finding a text's spans. */
export const mayHoldReference = (text: string): boolean => text.search(REFERENCE) >= 0;

/**
 * Every `[N]` in the prose of a paragraph, a heading or a table. `text` is as typed, and starts at
 * `offset` in the larger text that the results and any given spans point into.
 */
export function referencesIn(text: string, offset: number, spans?: Span[]): FootnoteReference[] {
  const prose = spans
    ? withMasks(text, spans, offset)
    : withMasks(text, scanSpans(text, new Set()));
  const outsideAddresses = prose.replace(ADDRESS_WITH_INDEX, ({ length }) => MASK.repeat(length));
  return Array.from(outsideAddresses.matchAll(REFERENCE), ({ 0: typed, 1: number, index }) => ({
    number: Number(number),
    start: offset + index,
    end: offset + index + typed.length,
  }));
}
