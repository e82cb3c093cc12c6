/** What tells a heading that was meant to open a section from an ordinary subheading. */
import type { Document } from '../../lesson/document.js';
import { type SectionName } from '../../lesson/grammar.js';
/** The lines with text under line `heading`, as far as the next divider or `##`. */
export declare function linesUnder(document: Document, heading: number): string[];
/** Whether the lines are a question: a gap, or a Quiz's headline, and bullets at the end. */
export declare function asks(lines: string[], name?: string): boolean;
/** Whether the lines are what only a section of that name holds. */
export declare function fits(lines: string[], name: SectionName): boolean;
/** "Revsion" is a slip. "Quit", "Contest" and "Exercises" are words. */
export declare function isPlainSlip(typed: string, name: SectionName): boolean;
/** Whether the heading on `line`, which lacks one sign of a section, can only open `name`. */
export declare function isSurelySection(document: Document, line: number, typed: string, name: SectionName): boolean;
/** The first of the names that no section has. */
export declare const freeName: (document: Document, ...names: SectionName[]) => SectionName | undefined;
