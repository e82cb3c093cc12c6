/** A report as data. The summary, the comment, the terminal and the preview only lay it out. */

import type { Rank } from '../../changes/items.js';
import type { MarkedLine } from '../marked.js';
import type { KeyBlock } from '../questions/answer-key.js';

/** A plain string is our own wording. The other two hold an author's text, which each format must keep inert. */
export type Piece = string | { words: string } | { code: string };

export type Phrase = Piece[];

export interface Row {
  /** The titles of the topic, course and workout that it stands under. */
  place: string[];
  /** The file that it is about. A row about many files has none. */
  file?: { path: string; title: string; line?: number; isGone?: boolean };
  what: Phrase;
  /** The rule, on a row about a problem. */
  rule?: string;
  /** Shown with the row: a question with its answer key. */
  lines?: MarkedLine[];
  /** Shown when the row is opened: the words of a long edit, answer keys, and the rows that this one sums up. */
  more?: { lines?: MarkedLine[]; keys?: KeyBlock[]; rows?: Row[] };
}

export interface Section {
  kind: Rank | 'failing' | 'opinions';
  title: string;
  /** How to read its rows. */
  note?: string;
  rows: Row[];
}

/** The rows in runs that share a place. */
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
