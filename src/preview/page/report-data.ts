/** A report as the page gets it. These types mirror those in report/, which the page cannot import. */

/** A plain string is the report's own wording. `words` and `code` hold an author's untrusted text. */
export type Phrase = (string | { words: string } | { code: string })[];

/** Text that both versions have, or a pair of the former and the present text. Either may be empty. */
export type Stretch = string | [before: string, after: string];

export type MarkedLine = Stretch[];

/** A question, a round of a game or a whole `tetris` game, with its answer key filled in. */
export interface AnswerKeyBlock {
  title: string;
  note?: string;
  lines: MarkedLine[];
  /**
   * The lists under the question: its wrong answers, the parts of its grading rubric, or the items that
   * belong on each side in a `tetris` game.
   */
  lists: { title: string; label?: string; items: string[] }[];
}

export interface PageRow {
  /** A row about many files has no `file`. */
  file?: { path: string; title: string };
  what: Phrase;
  /** The name of the rule, if the row is about a problem. */
  rule?: string;
  lines?: MarkedLine[];
  /** The page draws this only when the reader opens the row. */
  more?: { lines?: MarkedLine[]; answerKeys?: AnswerKeyBlock[]; groups?: RowGroup[] };
}

export interface RowGroup {
  /** The titles of the topic, course and workout that the rows stand under. */
  place: string[];
  rows: PageRow[];
}

export interface PageSection {
  kind: string;
  title: string;
  note?: string;
  groups: RowGroup[];
}
