import type { Rule } from '../rule.js';
export declare const gameCorrection: Rule;
