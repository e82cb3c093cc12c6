import type { Rule } from '../rule.js';
export declare const keyDisputed: Rule;
/**
 * `key` is the answer key. `picked` is the answer of the second reader (a person or model who answers
 * the questions blind), or undefined if that reader finds no option right.
 */
export declare const keyDisputedMessage: (key: string, picked: string | undefined) => string;
