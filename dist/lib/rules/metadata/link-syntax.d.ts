import type { Rule } from '../rule.js';
export declare const linkSyntax: Rule;
