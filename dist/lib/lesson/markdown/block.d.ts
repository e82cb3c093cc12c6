import type { Range, Source } from '../source.js';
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
    children: Block[];
}
/**
 * A stretch of a paragraph, heading or table that is not prose. A `target` is a link's
 * `](…)` or a whole autolink.
 */
export interface Span extends Range {
    kind: 'code' | 'html' | 'image' | 'target';
    url?: string;
}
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
