import type { Document } from '../../lesson/document.js';
import { type Rule } from '../rule.js';
export declare const RULE_COMMENT: RegExp;
/** The names that a file's comments turn off, whether or not they can be. */
export declare const namesTurnedOff: (document: Document) => string[];
/** It needs the list of rules, which it is a part of. */
export declare const ruleComment: (rules: () => Rule[]) => Rule;
