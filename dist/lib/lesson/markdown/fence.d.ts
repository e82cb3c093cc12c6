/** The lines of backticks or tildes around a code block. */
export interface FenceLine {
    /** The backticks or tildes. */
    marks: string;
    /** What follows them, trimmed. */
    info: string;
    /** The first word of that, or ''. */
    language: string;
}
/** Reads a line that may open or close a code block. */
export declare function fenceLine(text: string): FenceLine | undefined;
/** Whether a line closes the block that these marks have opened. */
export declare const closesFence: (text: string, marks: string) => boolean;
/** For text that is not read as Markdown: the lines, with those of its code blocks left empty. */
export declare function withoutFencedCode(lines: string[]): string[];
