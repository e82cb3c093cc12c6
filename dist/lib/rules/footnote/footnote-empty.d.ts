import type { Rule } from '../rule.js';
export declare const footnoteEmpty: Rule;
