import { Document } from '../lesson/document.js';
import { type CheckOptions, type Runner } from './checker.js';
import type { Diagnostic } from './problem.js';
import { type Rule } from './rule.js';
export type { CheckOptions } from './checker.js';
export type { Level } from './settings.js';
/** The product has one list of rules, and tests make their own. */
export declare function runnerOf(rules: Rule[]): Runner;
export declare const runAllRules: Runner;
/** Every problem in a document, in the order of its lines. Each fix has been tried. */
export declare function check(document: Document, options?: CheckOptions, run?: Runner): Diagnostic[];
