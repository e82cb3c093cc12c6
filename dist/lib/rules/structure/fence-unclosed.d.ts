import { type Rule } from '../rule.js';
export declare const fenceUnclosed: Rule;
