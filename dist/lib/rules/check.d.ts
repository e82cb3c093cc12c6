import { Document } from '../lesson/document.js';
import { type CheckOptions } from './checker.js';
import type { Diagnostic } from './problem.js';
import { type Rule } from './rule.js';
export type { CheckOptions } from './checker.js';
export type { Level } from './settings.js';
interface Job {
    document: Document;
    options: CheckOptions;
}
/** Checks documents against some rules. The product has one list, and tests make their own. */
export declare function checkerOf(rules: Rule[]): (jobs: Job[]) => Diagnostic[][];
/** What `check` gives for each. */
export declare const checkEach: (jobs: Job[]) => Diagnostic[][];
/** Every problem in a document, in the order of its lines. Each fix has been tried. */
export declare function check(document: Document, options?: CheckOptions): Diagnostic[];
