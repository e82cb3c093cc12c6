import type { Rule } from '../rule.js';
/**
 * These rules enforce Enki's house style. Other curricula need not share it, so each rule is
 * opt-in.
 */
export declare const STYLE_RULES: Rule[];
