import type { Range, Source } from '../source.js';
import type { FenceLine } from './fence.js';
export type BlockType = 'paragraph' | 'heading' | 'thematicBreak' | 'code' | 'html' | 'definition' | 'table' | 'blockquote' | 'list' | 'listItem';
/**
 * A Markdown block, like an mdast node but with only its position and child blocks, and no inline
 * content.
 */
export interface Block {
    type: BlockType;
    line: number;
    /** The column of the block's first character that is not white space. */
    column: number;
    /** The last line that is not blank. */
    endLine: number;
    /** A heading's level, otherwise 0. */
    depth: number;
    ordered: boolean;
    /** The fence of a fenced code block. Indented code and other blocks have `undefined`. */
    fence: Fence | undefined;
    children: Block[];
}
export interface Fence extends FenceLine {
    closed: boolean;
}
/**
 * A part of a paragraph, heading or table that is not prose. The kind `target` is the `](…)` part
 * of a link, or a whole autolink such as `<https://example.org>`.
 */
export interface Span extends Range {
    kind: 'code' | 'html' | 'image' | 'target';
    /**
     * A link's address, with escapes decoded. A reference link such as `[name][label]` has no `url`.
     */
    url?: string;
    /** The text between the square brackets of a link or an image. */
    label?: Range;
    /** The range of the address in the source, including any angle brackets. */
    address?: Range;
}
export declare const movedSpan: (span: Span, by: number) => Span;
export interface Markdown {
    blocks: Block[];
    spans(leaf: Block): Span[];
}
/**
 * Reads a source as Markdown from `firstLine` on. The lesson code reads Markdown only through this
 * type, so the parser can be swapped.
 */
export type MarkdownReader = (source: Source, firstLine: number) => Markdown;
export declare function makeBlock(type: BlockType, line: number, column: number): Block;
export declare const hasInlineContent: ({ type }: Block) => boolean;
/** The blocks at any depth that hold no other block, in source order. */
export declare function leavesOf(blocks: Block[], leaves?: Block[]): Block[];
export declare const rangeOf: (source: Source, block: Block) => Range;
export declare const rawText: (source: Source, block: Block) => string;
/** Returns one flag for each line, which is 1 if the line is part of a code block. */
export declare function codeLines(source: Source, blocks: Block[]): Uint8Array;
