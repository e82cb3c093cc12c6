import type { Rule } from '../rule.js';
export declare const MERGE_MARK = "=======";
export declare const gameMergeMark: Rule;
