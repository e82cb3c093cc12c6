import { type Problem } from '../problem.js';
import type { Rule } from '../rule.js';
export declare const outputConflict: Rule;
export declare const inTheWay: (path: string) => Problem;
