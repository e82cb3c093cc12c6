/**
 * A report as data. The job summary, the pull request comment, the terminal output and the preview page all
 * show this same data, each in its own layout.
 */

import type { Rank } from '../../changes/items.js';
import type { MarkedLine } from '../marked.js';
import type { AnswerKeyBlock } from '../questions/answer-key.js';

/**
 * A piece of a sentence. A plain string is our own wording. `words` and `code` hold an author's untrusted
 * text, which each format must escape.
 */
export type Piece = string | { words: string } | { code: string };

export type Phrase = Piece[];

export interface Row {
  /** The titles of the topic, course and workout under which the row is listed. */
  place: string[];
  /** The file that the row is about. It is undefined if the row covers many files. */
  file?: { path: string; title: string; line?: number; isGone?: boolean };
  what: Phrase;
  /** The name of the rule, if the row is about a problem. */
  rule?: string;
  /** The lines that are always shown under the row: a question with its answer key. */
  lines?: MarkedLine[];
  /**
   * The details that are shown when the row is unfolded: the lines of a long edit, answer keys, or the rows
   * that this row sums up.
   */
  more?: { lines?: MarkedLine[]; keys?: AnswerKeyBlock[]; rows?: Row[] };
}

export interface Section {
  kind: Rank | 'failing' | 'opinions';
  title: string;
  /** A sentence under the title that explains how to read the rows. */
  note?: string;
  rows: Row[];
}

/** Groups the rows by place, in the order in which each place first appears. */
export function byPlace(rows: Row[]): { place: string[]; rows: Row[] }[] {
  const groups = new Map<string, { place: string[]; rows: Row[] }>();
  for (const row of rows) {
    const key = row.place.join('\0');
    if (!groups.has(key)) groups.set(key, { place: row.place, rows: [] });
    groups.get(key)!.rows.push(row);
  }
  return [...groups.values()];
}

/** A phrase as plain text, with the author's code in quotes. */
export const plainPhrase = (phrase: Phrase): string =>
  phrase
    .map((piece) =>
      typeof piece === 'string' ? piece : 'code' in piece ? `"${piece.code}"` : piece.words,
    )
    .join('');
