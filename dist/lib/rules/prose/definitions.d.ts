import type { Range } from '../../lesson/source.js';
/** A Markdown link definition, which is written as `[label]: address "title"`. */
export interface Definition {
    line: number;
    /** The range of the address in the source. */
    at: Range;
    /** The address and any title, as typed. */
    destination: string;
}
/**
 * Returns the link definitions by label. Labels are normalised as Markdown does it, ignoring letter
 * case and extra spaces.
 */
export declare const definitionsOf: (document: import("../../lesson/document.js").Document) => Map<string, Definition[]>;
