import type { Span } from './block.js';
/**
 * Finds the spans in inline text. `defined` holds the normalized labels of the file's link
 * definitions.
 */
export declare function scanSpans(typed: string, defined: Set<string>): Span[];
