import type { Document } from '../../lesson/document.js';
import { type Rule } from '../rule.js';
export declare const RULE_COMMENT: RegExp;
/**
 * Returns the rule names that the file's comments ask to turn off, including unknown and required
 * rules.
 */
export declare const namesTurnedOff: (document: Document) => string[];
/**
 * This rule needs the list of all rules, and is itself in that list, so it takes a function that
 * returns the list later.
 */
export declare const ruleComment: (rules: () => Rule[]) => Rule;
