import type { Rule } from '../rule.js';
export declare const gameUnchecked: Rule;
