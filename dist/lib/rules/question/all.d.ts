import type { Rule } from '../rule.js';
export declare const QUESTION_RULES: Rule[];
