import type { Rule } from '../rule.js';
/**
 * Builds a rule's example from two front-matter fragments, each placed in a lesson with a Practice
 * question.
 */
export declare const withPractice: (wrong: string, right: string) => import("../support/example.js").Example;
export declare const questionSettings: Rule;
