import { Document } from '../lesson/document.js';
import { type CheckOptions, type CheckJob, type Runner } from './checker.js';
import type { Diagnostic } from './problem.js';
import { type Rule } from './rule.js';
export type { CheckOptions } from './checker.js';
export type { Level } from './settings.js';
/**
 * Makes a runner for a list of rules. The list is a parameter so that tests can pass their own
 * rules.
 */
export declare function runnerOf(rules: Rule[]): Runner;
/**
 * Returns the problems of each document, sorted by line. A problem keeps its fix only if a trial
 * shows that the fix works.
 */
export declare const checkAll: (jobs: CheckJob[], run?: Runner) => Diagnostic[][];
export declare const check: (document: Document, options?: CheckOptions, run?: Runner) => Diagnostic[];
