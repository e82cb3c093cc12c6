import { type Rule } from '../rule.js';
export declare const gapInInlineCode: Rule;
