import { type Rule } from '../rule.js';
export declare const frontMatterStart: Rule;
