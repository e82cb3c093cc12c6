import { type Rule } from '../rule.js';
export declare const htmlUnclosed: Rule;
