/** The messages for a rule that throws an exception, which is always a bug in compile-json. */
import type { Document } from '../lesson/document.js';
import { type Problem } from './problem.js';
import type { Rule, Severity } from './rule.js';
/**
 * Reports that a rule's check threw. The problem is an error by default, because even a rule that
 * mostly warns may have missed an error. It is a warning if the config sets the rule to warning.
 */
export declare const checkFailure: (rule: Rule, error: unknown, document: Document, level?: Severity) => Problem;
/**
 * Reports that a rule's `onlyIf` threw. This is only a warning, because the rule then runs anyway
 * and misses nothing.
 */
export declare const filterFailure: (rule: Rule, error: unknown) => Problem;
