import type { Rule } from '../rule.js';
export declare const frontMatterMissing: Rule;
