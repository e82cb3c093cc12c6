import { type Block } from './markdown/block.js';
import type { Source } from './source.js';
/** The label `[N: Name]` that starts a footnote, with the number and the name exactly as typed. */
export interface FootnoteLabel {
    number: string;
    name: string;
    /**
     * `start` is the column of the opening bracket, and `end` is the column after the closing
     * bracket.
     */
    start: number;
    end: number;
}
export interface Footnote extends FootnoteLabel {
    line: number;
    /** The text between this footnote's label and the next label. */
    text: string;
}
export declare function footnoteLabel(line: string): FootnoteLabel | undefined;
export declare function readFootnotes(source: Source, blocks: Block[]): Footnote[];
