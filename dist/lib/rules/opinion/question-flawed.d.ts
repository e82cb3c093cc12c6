import type { Rule } from '../rule.js';
export declare const questionFlawed: Rule;
export declare const questionFlawedMessage: (key: string) => string;
