import type { Span } from './block.js';
/** `defined` holds the labels of the file's link definitions, normalized. */
export declare function scanSpans(typed: string, defined: Set<string>): Span[];
