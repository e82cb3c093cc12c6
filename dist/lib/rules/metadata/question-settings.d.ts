import type { Rule } from '../rule.js';
/** Makes examples from the front matter of a lesson that has a Practice question. */
export declare const withPractice: (wrong: string, right: string) => import("../support/example.js").Example;
export declare const questionSettings: Rule;
