import type { Rule } from '../rule.js';
export declare const glossaryLink: Rule;
