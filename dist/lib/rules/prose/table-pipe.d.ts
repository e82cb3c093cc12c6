import { type Rule } from '../rule.js';
/**
 * Returns the lines of the table rows in which a `|` splits a cell by accident. Other rules do not
 * report an unpaired backtick or star on these lines, because the `|` is the real mistake.
 */
export declare const cutLines: (document: import("../../lesson/document.js").Document) => Set<number>;
export declare const tablePipe: Rule;
