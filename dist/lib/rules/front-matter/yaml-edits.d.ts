/** Edits for the slips that `findCause` knows. Each is a guess until the YAML reads with it. */
import { type Edit, type Source } from '../../lesson/source.js';
export declare const indentOf: (line: string) => number;
/** Whether the quotes at the start of a value are the author's own, as in: "Because" is no reason. */
export declare function startsWithQuotation(value: string): boolean;
/** Puts the value that starts at `column` in quotes, or gives it sound ones. */
export declare function quoteValue(source: Source, line: number, column: number): Edit[];
export declare const indentTo: (source: Source, line: number, indent: number) => Edit;
/** Every tab that indents a line above `end`, since one alone would not line up with the rest. */
export declare function withoutTabs(source: Source, first: number, end: number): Edit[];
export declare const withPlainLead: (text: string) => string;
/** Ways to indent a line like one of the lines above it, the nearest of those first. */
export declare function otherIndents(source: Source, line: number, first: number): Edit[][];
/** Whether the YAML from `first` to `end` reads with the edits, at least past all that they touch. */
export declare function readsWith(source: Source, first: number, end: number, edits: Edit[]): boolean;
