import type { Rule } from '../rule.js';
/**
 * The order of these rules does not matter, because each one skips the text that a more specific
 * rule reports.
 */
export declare const PROSE_RULES: Rule[];
