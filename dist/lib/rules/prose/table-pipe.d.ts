import { type Rule } from '../rule.js';
/** On these lines, a mark that has lost its partner is this rule's to report. */
export declare const cutLines: (document: import("../../lesson/document.js").Document) => Set<number>;
export declare const tablePipe: Rule;
