import type { Rule } from '../rule.js';
/**
 * These rules have no check of their own. `questions/objection.ts` reports them, based on the answers
 * of the second reader (a person or model who answers the questions blind).
 */
export declare const OPINION_RULES: Rule[];
