/** Offsets into a source's text; `end` is exclusive. */
export interface Range {
    start: number;
    end: number;
}
/** A range of whole lines, including both `line` and `endLine`. */
export interface Lines {
    line: number;
    endLine: number;
}
/** An edit that replaces `remove` whole lines, starting at `line`, with the lines in `insert`. */
export interface Edit {
    line: number;
    remove: number;
    insert: string[];
}
export declare const replaceLine: (line: number, ...insert: string[]) => Edit;
export declare const insertLines: (line: number, ...insert: string[]) => Edit;
export declare const deleteLines: (line: number, last?: number) => Edit;
/** Whether a line has only spaces and tabs. As in Markdown, a non-breaking space counts as text. */
export declare function isBlank(line: string): boolean;
/**
 * Applies line edits to an array that has one value for each line. `make` gives the values that an
 * edit inserts. An edit that overlaps an earlier edit is skipped.
 */
export declare function applyEdits<T>(lines: T[], edits: Edit[], make: (edit: Edit) => T[]): T[];
/**
 * Searches the ascending array `rising` for the last number that is at most `value`. Returns its
 * index, or -1.
 */
export declare function lastUpTo(rising: readonly number[], value: number): number;
/** A file's text with LF line ends. Lines and columns count from 0 here. */
export declare class Source {
    readonly text: string;
    readonly lines: string[];
    private readonly starts;
    constructor(text: string);
    /** Returns the text of a line, or '' if the line number is out of range. */
    line(line: number): string;
    offset(line: number, column?: number): number;
    lineEnd(line: number): number;
    lineAt(offset: number): number;
    /** Returns the range of a line's text, without its indentation. */
    lineRange(line: number): Range;
    /** Returns the lines from `first` to `last` inclusive, without the final newline. */
    slice(first: number, last: number): string;
    /** Returns the text with the edits applied. An edit that overlaps an earlier edit is skipped. */
    edited(edits: Edit[]): string;
    /** The nearest line with text below `line`, or the number of lines if there is none. */
    nextFilled(line: number): number;
    /** The nearest line with text above `line`, or -1. */
    previousFilled(line: number): number;
}
