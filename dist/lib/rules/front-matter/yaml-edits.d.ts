/**
 * The edits that fix the YAML mistakes which `findCause` knows. Each is a guess, and is offered
 * only if the YAML then parses.
 */
import { type Edit, type Source } from '../../lesson/source.js';
export declare const indentOf: (line: string) => number;
/** Whether a value starts with quotes that are part of its text, as in `"Hello" is a greeting`. */
export declare function startsWithQuotation(value: string): boolean;
/**
 * Puts the value that starts at `column` in single quotes, in place of any broken quotes that it
 * has.
 */
export declare function quoteValue(source: Source, line: number, column: number): Edit[];
export declare const indentTo: (source: Source, line: number, indent: number) => Edit;
/**
 * Replaces the indenting tabs with spaces on all lines from `first` to `end`. If only one line were
 * fixed, it would not line up with the rest.
 */
export declare function withoutTabs(source: Source, first: number, end: number): Edit[];
export declare const withPlainLead: (text: string) => string;
/**
 * Returns up to three alternative fixes, each of which indents the line like one of the lines above
 * it. The nearest line comes first.
 */
export declare function otherIndents(source: Source, line: number, first: number): Edit[][];
/**
 * Whether the YAML from line `first` to `end` parses with the edits applied. A repeated key, or a
 * syntax error further down, is a separate mistake and does not count.
 */
export declare function readsWith(source: Source, first: number, end: number, edits: Edit[]): boolean;
