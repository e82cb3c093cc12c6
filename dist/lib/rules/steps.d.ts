import type { DocumentKind } from '../lesson/document.js';
import type { Rule } from './rule.js';
import type { Level } from './settings.js';
/** A rule that is on. Steps all have one shape, which rules have not, so the loop over them is fast. */
export interface Step {
    rule: Rule;
    check: NonNullable<Rule['check']>;
    /** Only on the first of a group: its test, and the index of its last step. */
    mayApply: Rule['mayApply'];
    groupEnd: number;
}
type Levels = ReadonlyMap<string, Level>;
/** The steps that check one kind of file, in their order. */
export declare function stepsFor(kind: DocumentKind, levels?: Levels): Step[];
export {};
