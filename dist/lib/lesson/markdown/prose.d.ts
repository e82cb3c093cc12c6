import type { Source } from '../source.js';
import { type Block, type Markdown } from './block.js';
/** Stands in for a character that is not prose. */
export declare const MASK = "\uFFFC";
/**
 * A leaf's text with its code, HTML, images, link targets and backslash escapes masked.
 * Offsets are unchanged, so a match in it points into the source.
 */
export declare function proseOf(source: Source, markdown: Markdown, leaf: Block): string;
