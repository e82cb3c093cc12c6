import type { Document } from '../../lesson/document.js';
import type { SectionName } from '../../lesson/grammar.js';
import { type Source } from '../../lesson/source.js';
/** A heading that names a section and fails to open one, for want of a sound divider above it. */
export interface Unopened {
    name: SectionName;
    line: number;
    /** The nearest line with text above the heading, or its own line where the two are joined. */
    above: number;
    /** A `stray` divider has a key too many, as in `---1`. */
    divider: 'missing' | 'malformed' | 'stray' | 'joined' | 'under-text';
    /** It cannot be meant as a subheading. */
    isCertain: boolean;
}
/** The lines that put a sound divider in place of line `line`. */
export declare const dividerAt: (source: Source, line: number) => string[];
export declare const findUnopened: (document: Document) => Unopened[];
