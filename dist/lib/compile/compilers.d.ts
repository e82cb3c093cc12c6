import { type SectionKey, type SectionName } from '../lesson/grammar.js';
import type { Answer, Exercise, Format, GlossaryEntry, Lesson, Question, Quiz, RawText } from './json.js';
/**
 * Turns nodes into text, either by copying lines of the source or by printing the nodes as
 * Markdown.
 */
export interface Texts<N> {
    /** Returns the text of the blocks with one final newline, or '' if there are no blocks. */
    blocks(nodes: N[]): string;
    /** A heading's text, on one line. */
    heading(node: N): string;
    /** Returns the same text as `blocks`, split at each gap (`???`). */
    parts(nodes: N[]): string[];
}
export interface CompileContext<N> {
    texts: Texts<N>;
    format: Format;
}
export interface QuestionParts<N> {
    blocks: N[];
    /** The blocks without the answers. */
    asked: N[];
    answers: {
        text: string;
        correct: boolean;
    }[];
    /** The question's `###` heading, which is also among the `asked` blocks. */
    headline: N | undefined;
}
/** A section of a lesson. `N` is either a block from our own Markdown scanner or an mdast node. */
export interface SectionParts<N> {
    name: SectionName;
    blocks: N[];
    question(): QuestionParts<N>;
}
export declare function headline<N>(node: N, { texts, format }: CompileContext<N>): string | RawText;
export declare function content<N>(blocks: N[], { texts, format }: CompileContext<N>): string | RawText;
export declare function exercise<N>(blocks: N[], { texts }: CompileContext<N>): Exercise;
export declare function answersJson(answers: QuestionParts<unknown>['answers']): Answer[];
export declare function question<N>(parts: QuestionParts<N>, context: CompileContext<N>): Question;
/** Compiles a Quiz. The caller must already have checked that the Quiz has a headline. */
export declare function quiz<N>(parts: QuestionParts<N>, context: CompileContext<N>): Quiz;
export declare function footnotes<N>(blocks: N[], { texts, format }: CompileContext<N>): NonNullable<Lesson<Format>['footnotes']>;
/**
 * Compiles a glossary entry. The caller must already have checked that the first block is the
 * heading.
 */
export declare function glossary<N>(blocks: N[], { texts }: CompileContext<N>): GlossaryEntry;
/** Compiles a section, and returns its key and value in the lesson's JSON. */
export declare function section<N>(parts: SectionParts<N>, context: CompileContext<N>): [SectionKey, unknown];
