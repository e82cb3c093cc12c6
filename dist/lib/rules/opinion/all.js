import { answerAlsoRight } from './answer-also-right.js';
import { keyDisputed } from './key-disputed.js';
import { questionFlawed } from './question-flawed.js';
/**
 * These rules have no check of their own. `questions/objection.ts` reports them from a second
 * reader's answers.
 */
export const OPINION_RULES = [keyDisputed, answerAlsoRight, questionFlawed];
