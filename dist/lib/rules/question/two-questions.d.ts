import { type Rule } from '../rule.js';
export declare const twoQuestions: Rule;
