/**
 * A position in one line. Indentation is counted in columns, because a list or a quote may consume
 * only part of a tab's width.
 */
export declare class Cursor {
    text: string;
    /** Index of the next character that is not white space. */
    next: number;
    /** Columns of white space before `next`. */
    indent: number;
    private column;
    get blank(): boolean;
    /** The character code at `next`, or 0 at the end of the line. */
    get code(): number;
    reset(text: string): void;
    /** Moves past the indentation and `length` characters. */
    skipMarker(length: number): void;
    skipIndent(most: number): void;
    /** Matches `pattern` at the cursor. The pattern must have the sticky flag, `y`. */
    match(pattern: RegExp): RegExpExecArray | null;
    sees(pattern: RegExp): boolean;
}
