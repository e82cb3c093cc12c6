import { type Rule } from '../rule.js';
/** A manifest's syntax is checked before the general YAML rules, which would name a symptom and not the cause. */
export declare const MANIFEST_SYNTAX_RULES: Rule[];
export declare const MANIFEST_RULES: Rule[];
export declare const AMONG_OTHERS_RULES: Rule[];
