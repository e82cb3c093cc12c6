import type { Document } from '../../lesson/document.js';
import type { SectionName } from '../../lesson/grammar.js';
import { type Source } from '../../lesson/source.js';
/**
 * A heading that names a section but does not open it, because there is no valid divider above the
 * heading.
 */
export interface Unopened {
    name: SectionName;
    line: number;
    /**
     * The nearest non-blank line above the heading, or the heading's own line if the divider is on
     * that line too.
     */
    above: number;
    /** What is wrong with the divider. `stray` means that it has an extra character, as in `---1`. */
    divider: 'missing' | 'malformed' | 'stray' | 'joined' | 'under-text';
    /** Whether the heading was surely meant to open a section, and cannot be a subheading. */
    isCertain: boolean;
}
/**
 * Returns the lines to insert at `line` to make a valid divider: `---`, with a blank line before it if
 * the line above has text.
 */
export declare const dividerAt: (source: Source, line: number) => string[];
export declare const findUnopened: (document: Document) => Unopened[];
