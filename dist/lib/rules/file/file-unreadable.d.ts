import { type Problem } from '../problem.js';
import type { Rule } from '../rule.js';
export declare const fileUnreadable: Rule;
export declare const unreadable: (cause: string) => Problem;
