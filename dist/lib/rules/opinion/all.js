import { answerAlsoRight } from './answer-also-right.js';
import { keyDisputed } from './key-disputed.js';
import { questionFlawed } from './question-flawed.js';
/**
 * These rules have no check of their own. `questions/objection.ts` reports them, based on the answers
 * of the second reader (a person or model who answers the questions blind).
 */
export const OPINION_RULES = [keyDisputed, answerAlsoRight, questionFlawed];
