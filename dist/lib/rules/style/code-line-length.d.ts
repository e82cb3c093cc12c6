import { type Rule } from '../rule.js';
export declare const codeLineLength: Rule;
