/** How CommonMark blocks and GitHub tables start and end. Line patterns are sticky. */
import type { Range } from '../source.js';
export declare const THEMATIC_BREAK: RegExp;
export declare const ATX_HEADING: RegExp;
export declare const SETEXT_UNDERLINE: RegExp;
export declare const LIST_MARKER: RegExp;
export declare const TABLE_DELIMITER: RegExp;
export declare const LONE_TAG: RegExp;
export interface HtmlKind {
    start: RegExp;
    /** Without one, the block ends at a blank line. */
    end?: RegExp;
}
export declare const HTML_KINDS: HtmlKind[];
/** The cells of a table row that starts at `from`, with the white space around their text. */
export declare function tableCells(row: string, from: number): Range[];
/** The link definition at `from`, in a paragraph whose lines have lost their indentation. */
export declare function definitionAt(text: string, from: number): {
    label: string;
    end: number;
} | undefined;
