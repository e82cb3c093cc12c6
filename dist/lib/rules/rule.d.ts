import type { Document, DocumentKind } from '../lesson/document.js';
import type { Edit, Range } from '../lesson/source.js';
import type { Example } from './support/example.js';
import type { Known } from './support/known.js';
export type Severity = 'error' | 'warning';
export interface Finding {
    at: Range;
    /** What is wrong, and what to type. */
    message: string;
    /** Where this case is surer, or less sure, than the rule's usual one. */
    severity?: Severity;
    /** Edits that are certain to say what the author meant. `check --fix` applies them. */
    fix?: Edit[];
    /**
     * A best guess at the mended text, applied in memory after an error so that later rules
     * do not report what merely follows from it. A `fix` serves as one.
     */
    repair?: Edit[];
    /** The path, under the root, whose absence is the problem. `**` stands for any folders. */
    target?: string;
}
/** What rules may know of other files. Paths are relative to the root, which is ''. */
export interface Folders {
    /** The Markdown files in a folder, by their names without the ending. */
    markdownIn(folder: string): Map<string, string[]>;
    foldersIn(folder: string): Set<string>;
    /** The lessons that the folder's workout manifest names, if it has one that can be read. */
    listedIn(folder: string): Set<string> | undefined;
}
/** Where a file lies in a curriculum. */
export interface Place {
    path: string;
    folder: string;
    slug: string;
    folders: Folders;
    /** Whether its JSON is bound for an artifact. */
    forArtifact: boolean;
}
export interface Context {
    readonly known: Known;
    /** Absent for text that is compiled on its own. */
    readonly place: Place | undefined;
    report(finding: Finding): void;
    /** "on line N", as the author counts. Annotations renumber these words for a pull request. */
    onLine(line: number): string;
    /** Whether one of the rules has reported an error, anywhere or between two lines. */
    erred(rules: Rule[], first?: number, last?: number): boolean;
}
export interface Rule {
    name: string;
    severity: Severity;
    /** No JSON can be made past this rule, so it cannot be lowered. */
    required?: true;
    /** Nothing more of the file is read after it. */
    fatal?: true;
    fixable?: true;
    /** By default, lessons alone. */
    kinds?: DocumentKind[];
    reason: string;
    example: Example;
    /** Absent for a rule that is found while reading or writing files. */
    check?(document: Document, context: Context): void;
}
export declare const ALL_KINDS: DocumentKind[];
export declare const MARKDOWN_KINDS: DocumentKind[];
export declare const QUESTION_KINDS: DocumentKind[];
export declare const YAML_KINDS: DocumentKind[];
