import type { Rule } from '../rule.js';

export const STYLE_RULES: Rule[] = [];
