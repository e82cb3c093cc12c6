import { Document } from '../lesson/document.js';
import type { Diagnostic } from './problem.js';
import type { Place, Severity } from './rule.js';
import { type Known } from './support/known.js';
export type Level = Severity | 'off';
export interface CheckOptions {
    levels?: ReadonlyMap<string, Level>;
    known?: Known;
    place?: Place;
}
/** Every problem in a document, in the order of its lines. */
export declare function check(document: Document, options?: CheckOptions): Diagnostic[];
