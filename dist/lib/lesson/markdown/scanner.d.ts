import { type Source } from '../source.js';
import { type Block } from './block.js';
export interface Scan {
    blocks: Block[];
    /** The labels of link definitions, which decide whether `[text]` is a link. */
    labels: string[];
    /** For each line of prose, where its text starts after the markers of lists and quotes. */
    columns: number[];
}
/** Finds the blocks that remark-parse finds, in one pass over the lines and with no inline work. */
export declare function scanBlocks(source: Source, firstLine: number): Scan;
