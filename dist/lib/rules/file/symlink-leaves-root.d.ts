import { type Problem } from '../problem.js';
import type { Rule } from '../rule.js';
export declare const symlinkLeavesRoot: Rule;
export declare const leavesRoot: (isFolder: boolean) => Problem;
