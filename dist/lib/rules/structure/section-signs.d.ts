/** Decides whether a heading was meant to open a section, or is an ordinary subheading. */
import type { Document } from '../../lesson/document.js';
import { type SectionName } from '../../lesson/grammar.js';
/** Returns the non-blank lines under the line `heading`, up to the next divider or `##` heading. */
export declare function linesUnder(document: Document, heading: number): string[];
/**
 * Whether the lines look like a question: they end in a bullet, and have a `???` to fill in or, for a
 * Quiz, a headline with a question mark.
 */
export declare function asks(lines: string[], name?: string): boolean;
/**
 * Whether the lines have the content that is typical of the section `name`: a footnote for
 * Footnotes, or a question for a question section.
 */
export declare function fits(lines: string[], name: SectionName): boolean;
/**
 * Whether `typed` can only be a typo for the section's name, as "Revsion" is. "Quit", "Contest" and
 * "Exercises" are real words, so they may be meant.
 */
export declare function isPlainTypo(typed: string, name: SectionName): boolean;
/**
 * Whether the heading on `line` was surely meant to open the section `name`, although its divider,
 * its `##` or its spelling is wrong.
 */
export declare function isSurelySection(document: Document, line: number, typed: string, name: SectionName): boolean;
/** Returns the first of `names` that the lesson does not yet have as a section. */
export declare const freeName: (document: Document, ...names: SectionName[]) => SectionName | undefined;
