import type { Rule } from './rule.js';
/** In the order they run: each sees the text as the rules above it have repaired it. */
export declare const RULES: Rule[];
