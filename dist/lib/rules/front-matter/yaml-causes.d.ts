import { type Edit, type Source } from '../../lesson/source.js';
export interface Cause {
    line: number;
    column: number;
    message: string;
    edits?: Edit[];
}
/**
 * Returns the first line after the value that starts on `line`. The value continues for as long as
 * lines are indented further than `indent`.
 */
export declare function valueEnd(source: Source, line: number, indent: number, end: number): number;
/**
 * Returns the first mistake between the lines `first` and `last`. `end` is the first line after the
 * YAML.
 */
export declare function findCause(source: Source, first: number, last: number, end: number): Cause | undefined;
