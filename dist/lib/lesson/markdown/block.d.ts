import type { Range, Source } from '../source.js';
import type { FenceLine } from './fence.js';
export type BlockType = 'paragraph' | 'heading' | 'thematicBreak' | 'code' | 'html' | 'definition' | 'table' | 'blockquote' | 'list' | 'listItem';
/** An mdast block without its inline content: where it stands in the source, and what it holds. */
export interface Block {
    type: BlockType;
    line: number;
    /** Of the block's first character that is not white space. */
    column: number;
    /** The last line that is not blank. */
    endLine: number;
    /** A heading's level, otherwise 0. */
    depth: number;
    ordered: boolean;
    /** Of a code block that is not just indented. */
    fence: Fence | undefined;
    children: Block[];
}
export interface Fence extends FenceLine {
    closed: boolean;
}
/**
 * A stretch of a paragraph, heading or table that is not prose. A `target` is a link's
 * `](…)` or a whole autolink.
 */
export interface Span extends Range {
    kind: 'code' | 'html' | 'image' | 'target';
    /** A link's address, with its escapes read. One that refers to a definition has none. */
    url?: string;
    /** The text between the square brackets of a link or an image. */
    label?: Range;
    /** Where the address is typed, with any angle brackets. */
    address?: Range;
}
export declare const movedSpan: (span: Span, by: number) => Span;
export interface Markdown {
    blocks: Block[];
    spans(leaf: Block): Span[];
}
/** The seam between Markdown and lessons: reads a source from `firstLine` on. */
export type MarkdownReader = (source: Source, firstLine: number) => Markdown;
export declare function makeBlock(type: BlockType, line: number, column: number): Block;
export declare const hasInlineContent: ({ type }: Block) => boolean;
/** The blocks at any depth that hold no other block, in source order. */
export declare function leavesOf(blocks: Block[], leaves?: Block[]): Block[];
export declare const rangeOf: (source: Source, block: Block) => Range;
export declare const rawText: (source: Source, block: Block) => string;
/** One flag for each line: whether it is part of a code block. */
export declare function codeLines(source: Source, blocks: Block[]): Uint8Array;
