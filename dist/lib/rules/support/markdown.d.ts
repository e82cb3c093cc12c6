import type { Document } from '../../lesson/document.js';
import { type SectionName } from '../../lesson/grammar.js';
import type { Block } from '../../lesson/markdown/block.js';
import type { Range, Source } from '../../lesson/source.js';
/** A block's first line. */
export declare const firstLine: (source: Source, block: Block) => Range;
export declare const BULLET_LINE: RegExp;
/** The section that `text` names in any letter case. */
export declare const sectionNamed: (text: string) => SectionName | undefined;
/** A heading's text without its formatting or colon. */
export declare const bareHeading: (text: string) => string;
export declare const sectionLike: (text: string) => SectionName | undefined;
/** The first `---` between two lines that has a section's heading under it. */
export declare function findSectionOpening(source: Source, first: number, last: number): {
    line: number;
    name: SectionName;
} | undefined;
/** The first line of the bullet list that ends a stretch of lines. */
export declare function findClosingBullets(source: Source, first: number, last: number): number | undefined;
/** What closes an HTML block, for the kinds that run on over blank lines. */
export declare function htmlEnd(source: Source, block: Block): RegExp | undefined;
/** Remembers what several rules work out from the same document. */
export declare function perDocument<T>(find: (document: Document) => T): (document: Document) => T;
export declare const leavesOfType: ({ checkedLeaves }: Document, type: Block["type"]) => Block[];
