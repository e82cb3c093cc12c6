import type { Source } from '../source.js';
import { type Block, type Markdown, type Span } from './block.js';
/** Stands in for a character that is not prose. */
export declare const MASK = "\uFFFC";
/**
 * A leaf's text with its code, HTML, images, link targets and backslash escapes masked.
 * Offsets are unchanged, so a match in it points into the source.
 */
export declare function proseOf(source: Source, markdown: Markdown, leaf: Block): string;
/** `text` starts at `offset`, as the spans count. */
export declare function withSpansMasked(text: string, spans: Span[], offset?: number): string;
/** The same, with backslash escapes masked too. */
export declare const withMasks: (text: string, spans: Span[], offset?: number) => string;
