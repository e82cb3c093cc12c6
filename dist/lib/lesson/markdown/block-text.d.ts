import type { Range, Source } from '../source.js';
import { type Block } from './block.js';
export declare const isUnderlined: (heading: Block) => boolean;
/** Where a heading's text stands, without its `#` marks or its underline. */
export declare function headingRange(source: Source, heading: Block): Range;
export declare const oneLine: (text: string) => string;
export declare function headingText(source: Source, heading: Block): string;
/** A top-level bullet item's text, without its bullet and the indentation under it. */
export declare function itemText(source: Source, item: Block): string;
export declare function outdent(line: string, width: number): string;
/**
 * Trims white space from both ends. If the text starts with a blank line and then an indented code
 * block, the indentation of that block is kept.
 */
export declare function trimBlocks(text: string): string;
/** Returns the range of a code block's content, without the fence lines. */
export declare function codeRange(source: Source, { line, column, endLine, fence }: Block): Range;
/**
 * Returns the range of the language name after an opening fence. The range is empty if there is no
 * name.
 */
export declare function languageRange(source: Source, { line, column, fence }: Block): Range;
/** The parts of a link definition: `[label]: address "title"`. */
export declare function definitionParts(source: Source, block: Block): {
    label: string;
    address: Range;
};
