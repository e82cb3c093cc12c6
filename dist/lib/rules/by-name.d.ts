import type { Rule } from './rule.js';
export declare const RULE_NAMES: string[];
export declare const ruleNamed: (name: string) => Rule | undefined;
export declare const nearestRuleName: (typed: string) => string | undefined;
