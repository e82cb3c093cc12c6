import type { Rule } from '../rule.js';
export declare const LEAST_ANSWERS = 2;
export declare const gameTooFewAnswers: Rule;
