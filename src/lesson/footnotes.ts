import { type Block, codeLines } from './markdown/block.js';
import type { Source } from './source.js';

/** The label `[N: Name]` that starts a footnote, with the number and the name exactly as typed. */
export interface FootnoteLabel {
  number: string;
  name: string;
  /**
   * `start` is the column of the opening bracket, and `end` is the column after the closing
   * bracket.
   */
  start: number;
  end: number;
}

export interface Footnote extends FootnoteLabel {
  line: number;
  /** The text between this footnote's label and the next label. */
  text: string;
}

const LABEL_START = /^( {0,3})\[(\d+):/;

export function footnoteLabel(line: string): FootnoteLabel | undefined {
  const opening = LABEL_START.exec(line);
  if (!opening) return undefined;
  const from = opening[0].length;
  const close = closingBracket(line, from);
  if (close < 0) return undefined;
  return {
    number: opening[2]!,
    name: line.slice(from, close),
    start: opening[1]!.length,
    end: close + 1,
  };
}

/**
 * Finds the `]` that ends a footnote's label. Brackets in the name are skipped if they are paired,
 * escaped or inside backticks.
 */
function closingBracket(line: string, from: number): number {
  const parts = /\\.|`[^`]*`|[[\]]/g;
  parts.lastIndex = from;
  let open = 1;
  for (let part; (part = parts.exec(line));) {
    if (part[0] === '[') open++;
    else if (part[0] === ']' && --open === 0) return part.index;
  }
  return line.indexOf(']', from);
}

export function readFootnotes(source: Source, blocks: Block[]): Footnote[] {
  const last = blocks.at(-1)?.endLine;
  if (last === undefined) return [];
  const isCode = codeLines(source, blocks);
  const footnotes: Footnote[] = [];
  let end = source.offset(last + 1);
  for (let line = last; line >= blocks[0]!.line; line--) {
    const label = isCode[line] ? undefined : footnoteLabel(source.line(line));
    if (!label) continue;
    const text = source.text.slice(source.offset(line, label.end), end);
    const { number, name, start } = label;
    footnotes.push({ number, name, start, end: label.end, line, text });
    end = source.offset(line);
  }
  return footnotes.reverse();
}
