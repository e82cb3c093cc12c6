import type { Document } from '../../lesson/document.js';
import { type SectionName } from '../../lesson/grammar.js';
import type { Block } from '../../lesson/markdown/block.js';
import type { Range, Source } from '../../lesson/source.js';
/**
 * Returns the range of a block's first line, which is where a problem of the whole block is marked.
 */
export declare const firstLine: (source: Source, block: Block) => Range;
export declare const BULLET_LINE: RegExp;
/** The section that `text` names in any letter case. */
export declare const sectionNamed: (text: string) => SectionName | undefined;
/** A heading's text without its formatting or colon. */
export declare const bareHeading: (text: string) => string;
export declare const sectionLike: (text: string) => SectionName | undefined;
/** Finds the first `---` from line `first` to line `last` that has a section's heading under it. */
export declare function findSectionOpening(source: Source, first: number, last: number): {
    line: number;
    name: SectionName;
} | undefined;
/**
 * If the lines from `first` to `last` end in a bullet list, returns the line of that list's first
 * bullet.
 */
export declare function findClosingBullets(source: Source, first: number, last: number): number | undefined;
/**
 * Returns the pattern that closes an HTML block such as `<!--` or `<script>`. Returns undefined for
 * the kinds of HTML that simply end at a blank line.
 */
export declare function htmlEnd(source: Source, block: Block): RegExp | undefined;
/** Caches a function's result on each document, so that several rules can share the work. */
export declare function perDocument<T>(find: (document: Document) => T): (document: Document) => T;
export declare const leavesOfType: ({ checkedLeaves }: Document, type: Block["type"]) => Block[];
