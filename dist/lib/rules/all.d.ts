import { type Rule } from './rule.js';
/**
 * All rules, in the order in which they run. Each error is repaired in memory before the next rule sees
 * the text. So if a mistake that rule A reports would also trigger rule B, list A above B. The author
 * then gets only one problem for that mistake.
 */
export declare const RULES: Rule[];
