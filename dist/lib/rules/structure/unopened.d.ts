import type { Document } from '../../lesson/document.js';
import { type SectionName } from '../../lesson/grammar.js';
import { type Source } from '../../lesson/source.js';
/** A heading that names a section and fails to open one, for want of a sound rule above it. */
export interface Unopened {
    name: SectionName;
    line: number;
    /** The nearest line with text above the heading, or its own line where the two are joined. */
    above: number;
    rule: 'missing' | 'malformed' | 'joined' | 'under-text';
}
/** The lines that put a sound rule in place of line `line`. */
export declare const ruleAt: (source: Source, line: number) => string[];
export declare const findUnopened: (document: Document) => Unopened[];
