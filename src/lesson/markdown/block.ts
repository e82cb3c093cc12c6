import type { Range, Source } from '../source.js';
import type { FenceLine } from './fence.js';

export type BlockType =
  | 'paragraph'
  | 'heading'
  | 'thematicBreak'
  | 'code'
  | 'html'
  | 'definition'
  | 'table'
  | 'blockquote'
  | 'list'
  | 'listItem';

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

const moved = ({ start, end }: Range, by: number): Range => ({ start: start + by, end: end + by });

export const movedSpan = (span: Span, by: number): Span => ({
  ...span,
  ...moved(span, by),
  label: span.label && moved(span.label, by),
  address: span.address && moved(span.address, by),
});

export interface Markdown {
  blocks: Block[];
  spans(leaf: Block): Span[];
}

/**
 * Reads a source as Markdown from `firstLine` on. The lesson code reads Markdown only through this
 * type, so the parser can be swapped.
 */
export type MarkdownReader = (source: Source, firstLine: number) => Markdown;

export function makeBlock(type: BlockType, line: number, column: number): Block {
  return {
    type,
    line,
    column,
    endLine: line,
    depth: 0,
    ordered: false,
    fence: undefined,
    children: [],
  };
}

export const hasInlineContent = ({ type }: Block): boolean =>
  type === 'paragraph' || type === 'heading' || type === 'table';

const isContainer = ({ type }: Block): boolean =>
  type === 'list' || type === 'listItem' || type === 'blockquote';

/** The blocks at any depth that hold no other block, in source order. */
export function leavesOf(blocks: Block[], leaves: Block[] = []): Block[] {
  for (let index = 0; index < blocks.length; index++) {
    const block = blocks[index]!;
    if (isContainer(block)) leavesOf(block.children, leaves);
    else leaves.push(block);
  }
  return leaves;
}

export const rangeOf = (source: Source, block: Block): Range => ({
  start: source.offset(block.line, block.column),
  end: source.lineEnd(block.endLine),
});

export const rawText = (source: Source, block: Block): string =>
  source.text.slice(source.offset(block.line, block.column), source.lineEnd(block.endLine));

/** Returns one flag for each line, which is 1 if the line is part of a code block. */
export function codeLines(source: Source, blocks: Block[]): Uint8Array {
  const flags = new Uint8Array(source.lines.length);
  for (const leaf of leavesOf(blocks)) {
    if (leaf.type === 'code') flags.fill(1, leaf.line, leaf.endLine + 1);
  }
  return flags;
}
