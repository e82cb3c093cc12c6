import { type Source } from '../source.js';
import { type Block } from './block.js';
export interface Scan {
    blocks: Block[];
    /** The labels of link definitions, which decide whether `[text]` is a link. */
    labels: string[];
    /** For each line of prose, where its text starts after the markers of lists and quotes. */
    columns: number[];
}
/**
 * Finds the same blocks as remark-parse, in one pass over the lines. It does not parse inline
 * Markdown such as links and emphasis.
 */
export declare function scanBlocks(source: Source, firstLine: number): Scan;
