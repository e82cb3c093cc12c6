import { type Rule } from '../rule.js';
export declare const answerGiveaway: Rule;
