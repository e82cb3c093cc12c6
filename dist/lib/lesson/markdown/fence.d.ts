/** Recognizes fences, which are the lines of backticks or tildes around a code block. */
export interface FenceLine {
    marks: string;
    /** The text after the backticks or tildes, trimmed. */
    info: string;
    /** The first word of `info`, or '' if `info` is empty. */
    language: string;
}
/** Reads a line that may open or close a code block. */
export declare function fenceLine(text: string): FenceLine | undefined;
/** Whether a line closes the block that these marks have opened. */
export declare const closesFence: (text: string, marks: string) => boolean;
/**
 * Returns the lines with every fenced code block blanked out. Use this on text that is not parsed
 * as Markdown.
 */
export declare function withoutFencedCode(lines: string[]): string[];
