import type { Document, DocumentKind } from '../lesson/document.js';
import type { Edit, Range } from '../lesson/source.js';
import type { Place } from './place.js';
import type { ProseFilter } from './prose/filters.js';
import { Passage } from './prose/passages.js';
import type { Example } from './support/example.js';
import type { Known } from './support/known.js';

export type { Folders, Place } from './place.js';

export type Severity = 'error' | 'warning';

/** A message that names another line. `onLine` is "on line N", as its reader counts. */
export interface Citing {
  line: number;
  words: (onLine: string) => string;
}

export const citing = (line: number, words: Citing['words']): Citing => ({ line, words });

/** An unsafe fix that edits a manifest, and not the problem's own file. */
export interface FixElsewhere {
  /** The manifest, under the root. */
  path: string;
  /** It takes the manifest's text as it is by then, because several such fixes may edit one list. */
  editsOn: (manifest: Document) => Edit[] | undefined;
}

export interface Finding {
  at: Range;
  /** What is wrong, and what to type. */
  message: string | Citing;
  /** Where this case is surer, or less sure, than the rule's usual one. */
  severity?: Severity;
  /**
   * Edits that say the only thing the author can have meant. They never change which answers are
   * correct from what was meant, nor move text between question, answers and sections on a guess.
   */
  fix?: Edit[];
  /** Edits that say what the author most likely meant. They invent no words, and delete no question. */
  unsafeFix?: Edit[];
  /**
   * Edits applied in memory after an error, so that later rules do not report what merely follows
   * from it. They may drop or invent text, and are never offered. Without them, the fix serves.
   */
  repair?: Edit[];
  fixElsewhere?: FixElsewhere;
}

export interface Context {
  readonly known: Known;
  /** Absent for text that is compiled on its own. */
  readonly place: Place | undefined;
  /** Whether the document is read without some comments that the author wrote. */
  readonly hasComments: boolean;
  /** The author's own lines, comments and all, from a line up to, and without, `end`. */
  asWritten(line: number, end: number): string[];
  /** The paragraphs, headings and tables of the document, or of an excerpt: all, unless the rule `skips` some. */
  passages(excerpt?: Document): Passage[];
  report(finding: Finding): void;
  /** Whether one of the rules, or any, has reported an error, anywhere or between two lines. */
  erred(rules?: Rule[], first?: number, last?: number): boolean;
}

export interface Rule {
  name: string;
  severity: Severity;
  /** No JSON can be made past this rule, so it cannot be lowered. */
  required?: true;
  /** Nothing more of the file is read after it. */
  fatal?: true;
  /** Its repair changes how all the rest of the file is read, and not just one section. */
  reshapes?: true;
  /** It runs only where the config gives it a level. */
  optIn?: true;
  /** It reports a second reader's opinion, which must never withhold JSON, so it cannot be raised to an error. */
  opinion?: true;
  /** For the rule's page: what each kind of fix does, and why it is certain or only a guess. */
  fixes?: { safe?: string; unsafe?: string };
  /** By default, lessons alone. */
  kinds?: DocumentKind[];
  reason: string;
  example: Example;
  /** Absent for a rule that is found while reading or writing files, or by a second reader. */
  check?(this: void, document: Document, context: Context): void;
  /** Saves time: the rule is passed over for a document that fails this. It must be right without. */
  onlyIf?: (document: Document) => boolean;
  /** Saves time: this prose is left out of `context.passages()`. The rule must be right without. */
  skips?: ProseFilter;
}

/** The edits as a fix of one kind or the other, to spread into a finding. */
export const fixWith = (edits: Edit[], isSafe: boolean): Pick<Finding, 'fix' | 'unsafeFix'> =>
  isSafe ? { fix: edits } : { unsafeFix: edits };

export const ALL_KINDS: DocumentKind[] = ['lesson', 'question', 'glossary', 'manifest'];
export const MARKDOWN_KINDS: DocumentKind[] = ['lesson', 'question', 'glossary'];
export const QUESTION_KINDS: DocumentKind[] = ['lesson', 'question'];
export const YAML_KINDS: DocumentKind[] = ['lesson', 'manifest'];

/** Gives several rules one `onlyIf`. */
export const onlyIf = (gate: Rule['onlyIf'], rules: readonly Rule[]): Rule[] =>
  rules.map((rule) => ({ ...rule, onlyIf: gate }));
