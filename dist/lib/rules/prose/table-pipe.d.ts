import { type Rule } from '../rule.js';
/**
 * Returns the lines of table rows that a pipe has cut. Other rules skip an unpaired backtick or
 * star on these lines, since the pipe is the cause.
 */
export declare const cutLines: (document: import("../../lesson/document.js").Document) => Set<number>;
export declare const tablePipe: Rule;
