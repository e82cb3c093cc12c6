/** A place in one line. Indentation counts in columns, and a container may take part of a tab. */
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
    /** `pattern` must be sticky. */
    match(pattern: RegExp): RegExpExecArray | null;
    sees(pattern: RegExp): boolean;
}
