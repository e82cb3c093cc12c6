import type { Rule } from '../rule.js';
export declare const GAME_RULES: Rule[];
