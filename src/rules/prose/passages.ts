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

/** One leaf. The offsets that it takes and gives count from its first character. */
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

  /** The text, with all that is not prose masked. */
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

  /** The range in the source. */
  at(start: number, end: number): Range {
    return { start: this.offset + start, end: this.offset + end };
  }
}

/** The answer that each line belongs to. */
export const answerLines = perDocument(({ questions }): Map<number, Block> => {
  const lines = new Map<number, Block>();
  for (const { item } of questions.flatMap(({ answers }) => answers)) {
    for (let line = item.line; line <= item.endLine; line++) lines.set(line, item);
  }
  return lines;
});

/** The passages of those leaves that have inline text. */
export const passagesAmong = (document: Document, leaves: Block[]): Passage[] =>
  leaves.filter(hasInlineContent).map((leaf) => new Passage(document, leaf));

export const passagesOf = perDocument((document) =>
  passagesAmong(document, document.checkedLeaves),
);

export const masked = (text: string): string => MASK.repeat(text.length);

/** The stretches of a passage that Markdown reads each on its own: a table's cells, or the whole. */
export function runsOf({ leaf, prose }: Passage): Range[] {
  if (leaf.type !== 'table') return [{ start: 0, end: prose.length }];
  return [...prose.matchAll(/[^|\n]+/g)].map(({ 0: cell, index }) => ({
    start: index,
    end: index + cell.length,
  }));
}
