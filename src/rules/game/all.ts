import type { Rule } from '../rule.js';

export const GAME_RULES: Rule[] = [];
