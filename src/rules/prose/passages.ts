/** The paragraphs, headings and tables that the rules on prose look into. */
import type { Document } from '../../lesson/document.js';
import { type Block, hasInlineContent, type Span } from '../../lesson/markdown/block.js';
import { MASK, proseOf } from '../../lesson/markdown/prose.js';
import type { Range } from '../../lesson/source.js';
import { PLAIN_ADDRESS } from '../support/address.js';
import { perDocument } from '../support/markdown.js';

/** One leaf. The offsets that it takes and gives count from its first character. */
export class Passage {
  #prose?: string;

  constructor(
    private readonly document: Document,
    readonly leaf: Block,
    readonly offset: number,
    readonly text: string,
  ) {}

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
      .map((span) => ({ ...span, start: span.start - this.offset, end: span.end - this.offset }));
  }

  /** The range in the source. */
  at(start: number, end: number): Range {
    return { start: this.offset + start, end: this.offset + end };
  }
}

/** The answer that each line belongs to. */
export const answerLines = perDocument(({ questions }): Map<number, Block> => {
  const lines = new Map<number, Block>();
  for (const item of questions.flatMap(({ answers }) => answers)) {
    for (let line = item.line; line <= item.endLine; line++) lines.set(line, item);
  }
  return lines;
});

export const passagesOf = perDocument((document): Passage[] => {
  const { source } = document;
  const passages: Passage[] = [];
  for (const leaf of document.checkedLeaves) {
    if (!hasInlineContent(leaf)) continue;
    const offset = source.offset(leaf.line, leaf.column);
    const text = source.text.slice(offset, source.lineEnd(leaf.endLine));
    passages.push(new Passage(document, leaf, offset, text));
  }
  return passages;
});

const WORDS = String.raw`[^\x60*_<[\]\\/]`;
const CODE = String.raw`\x60(?!\s)[^\x60\n|]+(?<!\s)\x60(?!\x60)`;
const EMPHASIS = String.raw`(?<![^\s(])(\*\*?|_)(?!\s)(?:[^\x60*_<[\]\\/|]|${CODE})+(?<!\s)\1(?![^\s.,:;!?)[-])`;
const LINK = String.raw`(?<!! )\[${WORDS}+\]\(${PLAIN_ADDRESS}\)(?!\{)`;
const FOOTNOTE = String.raw`\[\d+\](?![(:[])`;
const INNER_UNDERSCORE = String.raw`(?<=[a-z\d])_(?=[a-z\d])`;
const SLASH = String.raw`(?<!:)/`;
/** Reads on for as long as every mark is plainly sound. */
const SOUND = new RegExp(
  `(?:${[`${WORDS}+`, CODE, EMPHASIS, LINK, FOOTNOTE, INNER_UNDERSCORE, SLASH].join('|')})*`,
  'y',
);

function isSound(text: string): boolean {
  SOUND.lastIndex = 0;
  SOUND.test(text);
  return SOUND.lastIndex === text.length;
}

/** The few passages whose marks need a closer look. The others are spared every rule on marks. */
export const doubtfulPassages = perDocument((document): Passage[] =>
  passagesOf(document).filter(({ text }) => !isSound(text)),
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
