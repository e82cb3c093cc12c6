/** The shapes of the JSON. The schemas in the package are generated from these types. */
import type { Link } from '../lesson/links.js';
export declare const FORMATS: readonly ["standard", "structured", "enki-10", "enki-6"];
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
export interface StructuredQuestion extends Question {
    /**
     * `question` cut at its gaps, so there is one part more than there are gaps. Joined by `???`
     * they give `question`. A `???` that is no gap stays inside its part.
     * @minItems 1
     */
    parts: string[];
}
export interface StructuredQuiz extends StructuredQuestion {
    headline: string;
}
/** A round of `fillTheGap` or `evaluateThis`: the player picks an answer to a prompt. */
export interface ChoiceRound {
    /** The first word after the fence that opens the prompt. */
    language: string | null;
    /** The prompt, without its fences. It is plain text. */
    code: string;
    /**
     * `code` cut at its gaps.
     * @minItems 1
     */
    parts: string[];
    /** The first answers are correct: one for each gap, or one where there is no gap. */
    answers: Answer[];
    /** Markdown. */
    explanation: string | null;
}
export interface BugLine {
    /** Plain text, with its indentation. */
    text: string;
    bug: boolean;
    /** What a faulty line should say. It is empty where the line should not be there at all. */
    correction: string | null;
}
/** A round of `bugSpot`: the player taps the faulty lines. */
export interface BugRound {
    lines: BugLine[];
    /** Markdown. */
    explanation: string | null;
}
/** A round of `tetris`: the player sends an item to one of two sides. */
export interface TetrisRound {
    text: string;
    side: 'left' | 'right';
    /** Markdown. */
    explanation: string | null;
}
export interface ChoiceGame {
    type: 'fillTheGap' | 'evaluateThis';
    rounds: ChoiceRound[];
}
export interface BugGame {
    type: 'bugSpot';
    rounds: BugRound[];
}
export interface TetrisGame {
    type: 'tetris';
    labels: {
        left: string;
        right: string;
    };
    rounds: TetrisRound[];
}
/** A game whose syntax is not published. Its text is in `gameContent`. */
export interface UnreadGame {
    type: 'bugScroll' | 'refactor';
    rounds: [];
}
export type Game = ChoiceGame | BugGame | TetrisGame | UnreadGame;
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
export interface StructuredLesson extends StandardLesson {
    /** Where the lesson has Game Content and its `type` is one of these games. */
    game?: Game;
    practice?: StructuredQuestion;
    revision?: StructuredQuestion;
    quiz?: StructuredQuiz;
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
    structured: StructuredLesson;
    'enki-10': Enki10Lesson;
    'enki-6': Enki6Lesson;
}[F];
export type QuestionIn<F extends Format> = F extends 'structured' ? StructuredQuestion : Question;
export interface GlossaryEntry {
    rawText: string;
    headline: string;
    content: string;
}
export interface Manifest {
    metadata: Record<string, unknown>;
}
/**
 * The JSON of a standalone question. The key is the text of the question's heading, in lower case.
 */
export type NamedQuestion<F extends Format = 'standard'> = Record<string, QuestionIn<F>>;
/** Any file of a `standard` build. */
export type StandardFile = StandardLesson | GlossaryEntry | Manifest;
/** Any file of a `structured` build. */
export type StructuredFile = StructuredLesson | GlossaryEntry | Manifest;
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
     * The SHA-256 hash of the JSON file's bytes.
     * @pattern ^[0-9a-f]{64}$
     */
    sha256: string;
    /** Set if the source now has an error, so the file holds the last JSON that compiled. */
    stale?: true;
    /** The file's format, given only if the file was kept from an earlier build in another format. */
    format?: Format;
}
/** The content of `_index.json`, which lists the files of a build. */
export interface BuildIndex {
    version: 1;
    format: Format;
    /**
     * Whether the folder holds the whole curriculum. It is false if only changed or chosen files were
     * built.
     */
    complete: boolean;
    files: IndexEntry[];
    /** In a partial build, the sources that were deleted or renamed. */
    removed?: string[];
}
