import type { Document, DocumentKind } from '../lesson/document.js';
import type { Edit, Range } from '../lesson/source.js';
import type { Place } from './place.js';
import type { ProseFilter } from './prose/filters.js';
import { Passage } from './prose/passages.js';
import type { Example } from './support/example.js';
import type { Known } from './support/known.js';
export type { Folders, Place } from './place.js';
export type Severity = 'error' | 'warning';
/**
 * A message that refers to another line. The function `words` builds the message around the phrase "on
 * line N", so that the message can be rebuilt with a new N when lines move.
 */
export interface Citing {
    line: number;
    words: (onLine: string) => string;
}
export declare const citing: (line: number, words: Citing["words"]) => Citing;
/** An unsafe fix that edits a manifest, and not the problem's own file. */
export interface FixElsewhere {
    /** The path of the manifest, relative to the root. */
    path: string;
    /**
     * Computes the edits from the manifest's current text. They cannot be computed in advance, because an
     * earlier fix may have edited the same list in the manifest.
     */
    editsOn: (manifest: Document) => Edit[] | undefined;
}
export interface Finding {
    at: Range;
    /** The message says what is wrong, and what the author should type instead. */
    message: string | Citing;
    /**
     * Overrides the rule's usual severity, for a case that is more certain or less certain than
     * usual.
     */
    severity?: Severity;
    /**
     * A safe fix: edits that give the only text that the author can have meant. A safe fix never
     * changes which answers were meant to be correct, and never guesses whether text belongs to the
     * question, an answer or another section.
     */
    fix?: Edit[];
    /**
     * An unsafe fix: edits that give what the author most likely meant. They invent no words, and
     * delete no question.
     */
    unsafeFix?: Edit[];
    /**
     * Edits that are applied in memory after an error, so that later rules do not report what merely
     * follows from that error. They may drop or invent text, and are never offered to the author. If
     * `repair` is absent, the fix is applied in its place.
     */
    repair?: Edit[];
    fixElsewhere?: FixElsewhere;
}
export interface Context {
    readonly known: Known;
    /**
     * Where the file lies in its curriculum. Undefined when a single text is compiled outside any
     * curriculum.
     */
    readonly place: Place | undefined;
    /**
     * Whether the author wrote HTML comments that were removed from the document before the rules saw
     * it.
     */
    readonly hasComments: boolean;
    /** Returns the lines as the author wrote them, with their comments. `end` is exclusive. */
    asWritten(line: number, end: number): string[];
    /**
     * Returns the paragraphs, headings and tables of the document, or of `excerpt` (a text from a game)
     * if one is given. It leaves out those that the rule's `skips` filter rejects.
     */
    passages(excerpt?: Document): Passage[];
    report(finding: Finding): void;
    /**
     * Whether one of `rules` has reported an error between the lines `first` and `last`. By default,
     * every rule and every line counts.
     */
    erred(rules?: Rule[], first?: number, last?: number): boolean;
}
export interface Rule {
    name: string;
    severity: Severity;
    /**
     * Marks a rule that the config cannot turn off or make a warning, because no JSON can be made of a
     * file that breaks the rule.
     */
    required?: true;
    /** Marks a rule whose error ends the check of the file, so that no later rule runs. */
    fatal?: true;
    /**
     * Marks a rule whose in-memory repair (see `Finding.repair`) changes how the whole rest of the file
     * is parsed, and not just one section.
     */
    reshapes?: true;
    /** Marks a rule that runs only if the config gives it a level. */
    optIn?: true;
    /**
     * Marks a rule that reports the opinion of the second reader (a person or model who answers the
     * questions blind). An opinion must never stop a lesson from compiling, so the config cannot make the
     * rule an error.
     */
    opinion?: true;
    /**
     * The text for the rule reference: what each kind of fix does, and why it is certain or only a
     * guess.
     */
    fixes?: {
        safe?: string;
        unsafe?: string;
    };
    /** The kinds of document that the rule checks. The default is lessons only. */
    kinds?: DocumentKind[];
    /** What the rule finds, in a few words, for the list that `explain` prints. */
    summary: string;
    reason: string;
    example: Example;
    /**
     * `check` is absent if other code reports the rule's problems: the code that reads and writes files,
     * or the code that has a second reader (a person or model) answer the questions.
     */
    check?(this: void, document: Document, context: Context): void;
    /**
     * A quick test that saves time: the rule is skipped for a document that fails it. The rule must
     * give the same results without this test.
     */
    onlyIf?: (document: Document) => boolean;
    /**
     * A filter that saves time by leaving some prose out of `context.passages()`. The rule must give
     * the same results without this filter.
     */
    skips?: ProseFilter;
}
/** Returns the edits as `{ fix }` or `{ unsafeFix }`, to spread into a finding. */
export declare const fixWith: (edits: Edit[], isSafe: boolean) => Pick<Finding, "fix" | "unsafeFix">;
export declare const ALL_KINDS: DocumentKind[];
export declare const MARKDOWN_KINDS: DocumentKind[];
export declare const QUESTION_KINDS: DocumentKind[];
export declare const YAML_KINDS: DocumentKind[];
/** Returns copies of the rules that all have `gate` as their `onlyIf`. */
export declare const onlyIf: (gate: Rule["onlyIf"], rules: readonly Rule[]) => Rule[];
