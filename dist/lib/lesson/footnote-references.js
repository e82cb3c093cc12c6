import { scanSpans } from './markdown/inline.js';
import { MASK, withMasks } from './markdown/prose.js';
const REFERENCE = /\[(\d{1,9})\]/g;
/**
 * Matches a URL with an array index in its query, such as `?a[1]=x`, where `[1]` is not a footnote
 * reference. A `[1]` at the very end of a URL still counts as a reference.
 */
const ADDRESS_WITH_INDEX = /https?:\/\/[^\s?]{1,500}\?[^\s]{0,500}\[\d+\][=&[]/g;
/** A quick test that lets a caller skip the slower `referencesIn` for most texts. */
export const mayHoldReference = (text) => text.search(REFERENCE) >= 0;
/**
 * Finds every `[N]` in a paragraph, heading or table, except in code, HTML and link targets. `text`
 * is the raw Markdown, and `offset` is where it starts in the file. The given `spans` and the
 * results use offsets in the file.
 */
export function referencesIn(text, offset, spans) {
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
