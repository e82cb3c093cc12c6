import type { Rule } from '../rule.js';
/** These run before YAML's own rules, which would name a symptom and not the cause. */
export declare const MANIFEST_SYNTAX_RULES: Rule[];
export declare const MANIFEST_RULES: Rule[];
export declare const AMONG_OTHERS_RULES: Rule[];
