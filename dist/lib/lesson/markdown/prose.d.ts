import type { Source } from '../source.js';
import { type Block, type Markdown, type Span } from './block.js';
/**
 * This character replaces each character that is not prose, so that searches skip it and offsets
 * stay the same.
 */
export declare const MASK = "\uFFFC";
/**
 * Returns the text of a paragraph, heading or table, with its code, HTML, images, link targets and
 * backslash escapes replaced by `MASK`. The length stays the same, so the position of a match in
 * the result also applies to the original text.
 */
export declare function proseOf(source: Source, markdown: Markdown, leaf: Block): string;
/**
 * Replaces each span in `text` with `MASK` characters. `offset` is where `text` starts in the
 * source that the spans point into.
 */
export declare function withSpansMasked(text: string, spans: Span[], offset?: number): string;
/** Masks the spans in `text` as `withSpansMasked` does, and masks backslash escapes too. */
export declare const withMasks: (text: string, spans: Span[], offset?: number) => string;
