/** The shapes of the JSON. The schemas in the package are generated from these types. */
import type { Link } from '../lesson/links.js';
export declare const FORMATS: readonly ["standard", "enki-10", "enki-6"];
export type Format = (typeof FORMATS)[number];
export declare const isFormat: (name: unknown) => name is Format;
export type { Link };
/** A lesson's front matter as parsed, with its links read. */
export interface Metadata {
    links?: Link[] | null;
    [key: string]: unknown;
}
export interface Answer {
    text: string;
    correct: boolean;
    /** The gap that a correct answer fills, counting from 0. */
    correctIndex: number | null;
}
export interface Question {
    rawText: string;
    question: string;
    answers: Answer[];
}
export interface Quiz extends Question {
    headline: string;
}
export interface Exercise {
    rawText: string;
    question: string;
}
export interface RawText {
    rawText: string;
}
export interface Footnote {
    number: number;
    name: string;
    text: string;
}
/** A footnote in the older formats: every part is a string, and none is trimmed. */
export interface UntrimmedFootnote {
    number: string;
    name: string;
    text: string;
}
interface CommonLesson {
    metadata: Metadata;
    gameContent?: string;
    practice?: Question;
    revision?: Question;
    quiz?: Quiz;
    exercise?: Exercise;
}
export interface StandardLesson extends CommonLesson {
    headline: string;
    content?: string;
    footnotes?: {
        rawText: string;
        items: Footnote[];
    };
}
export interface Enki6Lesson extends CommonLesson {
    headline: string;
    content?: string;
    footnotes?: {
        rawText: string;
        items: UntrimmedFootnote[];
    };
}
export interface Enki10Lesson extends CommonLesson {
    headline: RawText;
    content?: RawText;
    footnotes?: {
        rawText: string;
        items: UntrimmedFootnote[];
    };
}
export type Lesson<F extends Format = 'standard'> = {
    standard: StandardLesson;
    'enki-10': Enki10Lesson;
    'enki-6': Enki6Lesson;
}[F];
export interface GlossaryEntry {
    rawText: string;
    headline: string;
    content: string;
}
export interface Manifest {
    metadata: Record<string, unknown>;
}
/** A question that stands alone, under the name that its heading gives it. */
export type NamedQuestion = Record<string, Question>;
/** Any file of a `standard` build. */
export type StandardFile = StandardLesson | GlossaryEntry | Manifest;
/** Any file of an `enki-10` build. */
export type Enki10File = Enki10Lesson | GlossaryEntry | Manifest;
/** Any file of an `enki-6` build. */
export type Enki6File = Enki6Lesson | GlossaryEntry | Manifest;
export type SourceKind = 'lesson' | 'glossary' | 'manifest';
export interface IndexEntry {
    /** The JSON file, relative to the index. */
    path: string;
    /** The Markdown file, relative to the curriculum's root. */
    source: string;
    kind: SourceKind;
    /**
     * Of the JSON file's bytes.
     * @pattern ^[0-9a-f]{64}$
     */
    sha256: string;
    /** The source now has an error, and this is its last good JSON. */
    stale?: true;
    /** Only where a file was kept from a build in another format. */
    format?: Format;
}
/** `_index.json`. */
export interface BuildIndex {
    version: 1;
    format: Format;
    /** False where the folder holds only changed or chosen files. */
    complete: boolean;
    files: IndexEntry[];
    /** In a partial build, the sources that were deleted or renamed. */
    removed?: string[];
}
