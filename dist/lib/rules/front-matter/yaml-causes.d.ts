import { type Edit, type Source } from '../../lesson/source.js';
export interface Cause {
    line: number;
    column: number;
    message: string;
    edits?: Edit[];
}
/** The line after a value that starts on `line` and goes on while lines are indented past `indent`. */
export declare function valueEnd(source: Source, line: number, indent: number, end: number): number;
/** The first slip from line `first` to `last`, in YAML that ends before line `end`. */
export declare function findCause(source: Source, first: number, last: number, end: number): Cause | undefined;
