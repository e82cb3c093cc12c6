import { type Rule } from '../rule.js';
/**
 * These rules run before the general YAML rules, which would report a syntax error without naming
 * the formatter that caused it.
 */
export declare const MANIFEST_SYNTAX_RULES: Rule[];
export declare const MANIFEST_RULES: Rule[];
export declare const AMONG_OTHERS_RULES: Rule[];
