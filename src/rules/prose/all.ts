import type { Rule } from '../rule.js';

export const PROSE_RULES: Rule[] = [];
