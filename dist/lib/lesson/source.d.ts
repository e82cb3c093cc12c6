/** Offsets into a source's text; `end` is exclusive. */
export interface Range {
    start: number;
    end: number;
}
/** Whole lines. Both ends count. */
export interface Lines {
    line: number;
    endLine: number;
}
/** Puts `insert` in place of `remove` whole lines, from `line` on. */
export interface Edit {
    line: number;
    remove: number;
    insert: string[];
}
export declare const replaceLine: (line: number, ...insert: string[]) => Edit;
export declare const insertLines: (line: number, ...insert: string[]) => Edit;
export declare const deleteLines: (line: number, last?: number) => Edit;
/** Blank as Markdown sees it: a non-breaking space is text. */
export declare function isBlank(line: string): boolean;
/** Applies edits to one value for each line. An edit that overlaps an earlier one is left out. */
export declare function applyEdits<T>(lines: T[], edits: Edit[], make: (edit: Edit) => T[]): T[];
/** The index of the last of some rising numbers that is `value` or less, or -1. */
export declare function lastUpTo(rising: readonly number[], value: number): number;
/** A file's text with LF line ends. Lines and columns count from 0 here. */
export declare class Source {
    readonly text: string;
    readonly lines: string[];
    private readonly starts;
    constructor(text: string);
    /** Empty for a line outside the text. */
    line(line: number): string;
    offset(line: number, column?: number): number;
    lineEnd(line: number): number;
    lineAt(offset: number): number;
    /** The text of a line, without its indentation. */
    lineRange(line: number): Range;
    /** Whole lines, without the last line end. */
    slice(first: number, last: number): string;
    /** The text with some edits, as `applyEdits` makes them. */
    edited(edits: Edit[]): string;
    /** The nearest line with text below `line`, or the number of lines if there is none. */
    nextFilled(line: number): number;
    /** The nearest line with text above `line`, or -1. */
    previousFilled(line: number): number;
}
