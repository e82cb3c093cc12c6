/** Each gap of a code block, with its correct answer and the code on both sides of it. */
import type { Answer } from '../../lesson/choice.js';
/**
 * How many characters of code are kept on each side of a gap. The limit keeps a huge line from
 * being copied for each gap.
 */
export declare const REACH = 120;
export interface FilledGap {
    answer: Answer;
    /** The language named on the code fence, in lower case. */
    language: string;
    /** The filled-in code to the left and to the right of the gap, on the gap's own line. */
    before: string;
    after: string;
    /**
     * Whether the gap is in plain code, inside a string or inside a comment. An answer that includes
     * its own quotes counts as plain code.
     */
    within: 'code' | 'string' | 'comment';
}
export declare const filledGapsOf: (document: import("../../lesson/document.js").Document) => FilledGap[];
/**
 * Formats code for a message like `quote` does, but adds no quotation marks, which would be
 * confused with the code's own.
 */
export declare const withOwnQuotes: (code: string) => string;
