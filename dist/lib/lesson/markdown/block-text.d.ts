import type { Range, Source } from '../source.js';
import { type Block } from './block.js';
export declare const isUnderlined: (heading: Block) => boolean;
/** Where a heading's text stands, without its `#` marks or its underline. */
export declare function headingRange(source: Source, heading: Block): Range;
export declare const oneLine: (text: string) => string;
export declare function headingText(source: Source, heading: Block): string;
/** A top-level bullet item's text, without its bullet and the indentation under it. */
export declare function itemText(source: Source, item: Block): string;
/** Trims a field, but keeps the indentation that makes its first line code. */
export declare function trimBlocks(text: string): string;
/** A code block's text at any depth, without the lines of its fence. */
export declare function codeRange(source: Source, { line, column, endLine, fence }: Block): Range;
/** Where a fenced block names its language, or would. */
export declare function languageRange(source: Source, { line, column, fence }: Block): Range;
/** The parts of a link definition: `[label]: address "title"`. */
export declare function definitionParts(source: Source, block: Block): {
    label: string;
    address: Range;
};
