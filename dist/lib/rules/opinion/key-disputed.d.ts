import type { Rule } from '../rule.js';
export declare const keyDisputed: Rule;
/**
 * `key` is the answer key, and `picked` is the second reader's answer, or undefined if the reader
 * finds no option right.
 */
export declare const keyDisputedMessage: (key: string, picked: string | undefined) => string;
