import { Document } from '../lesson/document.js';
import { type Diagnostic } from './problem.js';
import type { Place } from './place.js';
import type { Level } from './settings.js';
import { type Known } from './support/known.js';
export type { Level };
export interface CheckOptions {
    levels?: ReadonlyMap<string, Level>;
    known?: Known;
    place?: Place;
}
/** Every problem in a document, in the order of its lines. */
export declare function check(document: Document, options?: CheckOptions): Diagnostic[];
/**
 * What `check` gives for each. One rule takes all the documents before the next rule starts, so its
 * code stays in the processor's cache.
 */
export declare function checkEach(jobs: {
    document: Document;
    options: CheckOptions;
}[]): Diagnostic[][];
