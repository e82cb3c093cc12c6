import type { Document } from '../../lesson/document.js';
import type { Rule } from '../rule.js';
/**
 * The rules, run only on a document that passes `mayApply`. Most pass no such test, and one call
 * that is made for every file is quicker than many that each find nothing.
 */
export declare function onlyIf(mayApply: (document: Document) => boolean, rules: Rule[]): Rule[];
