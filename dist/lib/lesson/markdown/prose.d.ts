import type { Source } from '../source.js';
import { type Block, type Markdown, type Span } from './block.js';
/**
 * This character replaces each character that is not prose, so that searches skip it and offsets
 * stay the same.
 */
export declare const MASK = "\uFFFC";
/**
 * A leaf's text with its code, HTML, images, link targets and backslash escapes masked.
 * Offsets are unchanged, so a match in it points into the source.
 */
export declare function proseOf(source: Source, markdown: Markdown, leaf: Block): string;
/**
 * Replaces each span in `text` with `MASK` characters. `offset` is where `text` starts in the
 * source that the spans point into.
 */
export declare function withSpansMasked(text: string, spans: Span[], offset?: number): string;
/** Masks the spans in `text` as `withSpansMasked` does, and masks backslash escapes too. */
export declare const withMasks: (text: string, spans: Span[], offset?: number) => string;
