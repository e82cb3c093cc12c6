import { type Block } from './markdown/block.js';
import type { Source } from './source.js';
/** `[N: Name]`, with each part as typed. */
export interface FootnoteLabel {
    number: string;
    name: string;
    /** Columns of the opening bracket, and of what follows the closing one. */
    start: number;
    end: number;
}
export interface Footnote extends FootnoteLabel {
    line: number;
    /** All that stands between this label and the next. */
    text: string;
}
export declare function footnoteLabel(line: string): FootnoteLabel | undefined;
export declare function readFootnotes(source: Source, blocks: Block[]): Footnote[];
