/**
 * The patterns that start and end CommonMark blocks and GitHub tables. Line patterns have the
 * sticky flag, so they match only at `lastIndex`.
 */
import type { Range } from '../source.js';
export declare const THEMATIC_BREAK: RegExp;
export declare const ATX_HEADING: RegExp;
export declare const SETEXT_UNDERLINE: RegExp;
export declare const LIST_MARKER: RegExp;
export declare const TABLE_DELIMITER: RegExp;
export declare const LONE_TAG: RegExp;
export interface HtmlKind {
    start: RegExp;
    /**
     * The pattern that ends the HTML block. If there is no pattern, the block ends at a blank line.
     */
    end?: RegExp;
}
export declare const HTML_KINDS: HtmlKind[];
/** The cells of a table row that starts at `from`, with the white space around their text. */
export declare function tableCells(row: string, from: number): Range[];
/**
 * Reads the link definition that starts at `from`. `text` is a paragraph with the indentation of
 * its lines removed.
 */
export declare function definitionAt(text: string, from: number): {
    label: string;
    end: number;
} | undefined;
