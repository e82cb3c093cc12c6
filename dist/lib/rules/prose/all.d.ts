import type { Rule } from '../rule.js';
/** In any order: each leaves alone what a narrower cause explains. */
export declare const PROSE_RULES: Rule[];
