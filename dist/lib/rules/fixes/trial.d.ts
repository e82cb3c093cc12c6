/** Tries each fix before it is offered: applies the fix to a copy of the file, and checks that copy. */
import { Source, type Edit } from '../../lesson/source.js';
import type { Checked, CheckJob, Runner } from '../checker.js';
import { type Diagnostic } from '../problem.js';
/**
 * Returns the problems whose fixes can be applied together, by dropping each one that touches the
 * same line as an earlier fix. Every problem passed in must have a fix.
 */
export declare function compatible<P extends Diagnostic>(problems: P[]): P[];
export declare const editsOfAll: (problems: Diagnostic[]) => Edit[];
/**
 * Whether applying the fixes of `fixed` removed those problems and caused no new one. Problems
 * before and after are matched by rule, severity and line. All edited lines count as one line,
 * since a fix may move text among them.
 */
export declare function isImproved(source: Source, before: Pick<Checked, 'problems' | 'isCutShort'>, fixed: Diagnostic[], after: Diagnostic[]): boolean;
/**
 * Returns the problems of a checked document. Each problem keeps its fix only if a trial shows that
 * the fix works.
 */
export declare function withTriedFixes(job: CheckJob, before: Checked, run: Runner): Diagnostic[];
