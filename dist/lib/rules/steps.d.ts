import type { DocumentKind } from '../lesson/document.js';
import type { Rule } from './rule.js';
import type { Level } from './settings.js';
/** A rule that is on. Steps all have one shape, which rules have not, so the loop over them is fast. */
export interface Step {
    rule: Rule;
    check: NonNullable<Rule['check']>;
    /** The rules above it after whose error nothing more is read. */
    limits: Rule[];
}
/** Steps that follow one another, and share one `mayApply` or have none. */
export interface Stage {
    mayApply: Rule['mayApply'];
    steps: Step[];
}
type Levels = ReadonlyMap<string, Level>;
/** The stages that check one kind of file, in their order. The same question gets the same array. */
export declare function stagesFor(kind: DocumentKind, levels?: Levels): Stage[];
export {};
