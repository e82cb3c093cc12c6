import { type Rule } from './rule.js';
/**
 * In the order they run. Each sees the text as the errors above it have repaired it, so a cause
 * stands above what follows from it, and one mistake gives one problem.
 */
export declare const RULES: Rule[];
