import type { Rule } from '../rule.js';
export declare const footnoteUnused: Rule;
