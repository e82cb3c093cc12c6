import type { Rule } from '../rule.js';
export declare const answerAlsoRight: Rule;
export declare const answerAlsoRightMessage: (key: string, picked: string) => string;
