import { type Rule } from './rule.js';
/**
 * All rules, in the order in which they run. Each rule sees the text with the errors of the rules
 * above it repaired. So list a rule above the rules whose problems its error would cause, and one
 * mistake then gives only one problem.
 */
export declare const RULES: Rule[];
