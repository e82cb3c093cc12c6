/** The paragraphs, headings and tables that the rules on prose look into. */
import type { Document } from '../../lesson/document.js';
import {
  hasInlineContent,
  movedSpan,
  rawText,
  type Block,
  type Span,
} from '../../lesson/markdown/block.js';
import { MASK, proseOf } from '../../lesson/markdown/prose.js';
import type { Range } from '../../lesson/source.js';
import { perDocument } from '../support/markdown.js';

/**
 * One paragraph, heading or table. Offsets count from the passage's first character, both in the
 * arguments of its methods and in its spans.
 */
export class Passage {
  readonly offset: number;
  readonly text: string;
  #prose?: string;

  constructor(
    private readonly document: Document,
    readonly leaf: Block,
  ) {
    this.offset = document.source.offset(leaf.line, leaf.column);
    this.text = rawText(document.source, leaf);
  }

  /** The passage's text, with code, HTML and link addresses replaced by placeholder characters. */
  get prose(): string {
    return (this.#prose ??= proseOf(this.document.source, this.document.markdown, this.leaf));
  }

  get isAnswer(): boolean {
    return answerLines(this.document).has(this.leaf.line);
  }

  spans(...kinds: Span['kind'][]): Span[] {
    return this.document.markdown
      .spans(this.leaf)
      .filter(({ kind }) => kinds.includes(kind))
      .map((span) => movedSpan(span, -this.offset));
  }

  /** Converts offsets in this passage to a range in the document's source. */
  at(start: number, end: number): Range {
    return { start: this.offset + start, end: this.offset + end };
  }
}

/** Maps each line that is part of an answer to that answer's list item. */
export const answerLines = perDocument(({ questions }): Map<number, Block> => {
  const lines = new Map<number, Block>();
  for (const { item } of questions.flatMap(({ answers }) => answers)) {
    for (let line = item.line; line <= item.endLine; line++) lines.set(line, item);
  }
  return lines;
});

/** Makes a passage of each block that has inline text, and drops the other blocks, such as code. */
export const passagesAmong = (document: Document, leaves: Block[]): Passage[] =>
  leaves.filter(hasInlineContent).map((leaf) => new Passage(document, leaf));

export const passagesOf = perDocument((document) =>
  passagesAmong(document, document.checkedLeaves),
);

export const masked = (text: string): string => MASK.repeat(text.length);

/**
 * Returns the ranges of a passage within which an opening `*`, `_` or backtick can pair with a closing
 * one: each cell of a table, or else the whole passage.
 */
export function runsOf({ leaf, prose }: Passage): Range[] {
  if (leaf.type !== 'table') return [{ start: 0, end: prose.length }];
  return [...prose.matchAll(/[^|\n]+/g)].map(({ 0: cell, index }) => ({
    start: index,
    end: index + cell.length,
  }));
}
