import { nearest } from '../text/nearest.js';
import { RULES } from './all.js';
export const RULE_NAMES = RULES.map(({ name }) => name);
export const ruleNamed = (name) => RULES.find((rule) => rule.name === name);
export const nearestRuleName = (typed) => nearest(typed, RULE_NAMES);
