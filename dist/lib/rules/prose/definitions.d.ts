import type { Range } from '../../lesson/source.js';
/** `[label]: address "title"` */
export interface Definition {
    line: number;
    /** Where the address stands. */
    at: Range;
    /** The address and any title, as typed. */
    destination: string;
}
/** The link definitions, by their labels as Markdown compares them. */
export declare const definitionsOf: (document: import("../../lesson/document.js").Document) => Map<string, Definition[]>;
