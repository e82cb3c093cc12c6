import { nearest } from '../text/nearest.js';
import { RULES } from './all.js';
import type { Rule } from './rule.js';

export const RULE_NAMES: string[] = RULES.map(({ name }) => name);

export const ruleNamed = (name: string): Rule | undefined =>
  RULES.find((rule) => rule.name === name);

export const nearestRuleName = (typed: string): string | undefined => nearest(typed, RULE_NAMES);
