import { type Problem } from '../problem.js';
import type { Rule } from '../rule.js';
export declare const fileSize: Rule;
export declare const tooLarge: (bytes: number) => Problem;
