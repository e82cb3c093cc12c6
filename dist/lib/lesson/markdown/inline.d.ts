import type { Span } from './block.js';
/**
 * The spans of inline text that holds only code, bare tags and plain links. Anything harder
 * gives `undefined`, and is left to remark-parse.
 */
export declare function scanSpans(text: string, hasDefinitions: boolean): Span[] | undefined;
