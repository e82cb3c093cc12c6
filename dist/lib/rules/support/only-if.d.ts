import type { Document } from '../../lesson/document.js';
import type { Rule } from '../rule.js';
/**
 * The rules, passed over together on a document that fails `mayApply`. One test is quicker than many
 * calls that each find nothing. It only saves time: each rule must be right without it.
 */
export declare const onlyIf: (mayApply: (document: Document) => boolean, rules: Rule[]) => Rule[];
