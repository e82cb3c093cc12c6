import type { Rule } from '../rule.js';
export declare const gameType: Rule;
