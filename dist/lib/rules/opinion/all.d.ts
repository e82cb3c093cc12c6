import type { Rule } from '../rule.js';
/**
 * These rules have no check of their own. `questions/objection.ts` reports them from a second
 * reader's answers.
 */
export declare const OPINION_RULES: Rule[];
