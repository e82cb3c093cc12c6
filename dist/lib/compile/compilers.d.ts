import { type SectionKey, type SectionName } from '../lesson/grammar.js';
import type { Answer, Exercise, Format, GlossaryEntry, Lesson, Question, Quiz, RawText } from './json.js';
/** Gives the text of nodes: lines of the source, or printed Markdown. */
export interface Texts<N> {
    /** With one final newline, or empty for no blocks. */
    blocks(nodes: N[]): string;
    /** A heading's text, on one line. */
    heading(node: N): string;
    /** What `blocks` gives, cut at the gaps. */
    parts(nodes: N[]): string[];
}
export interface Context<N> {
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
    /** The `###` line, which is one of `asked`. */
    headline: N | undefined;
}
/** A section, whichever kind of tree it comes from. */
export interface SectionParts<N> {
    name: SectionName;
    blocks: N[];
    question(): QuestionParts<N>;
}
export declare function headline<N>(node: N, { texts, format }: Context<N>): string | RawText;
export declare function content<N>(blocks: N[], { texts, format }: Context<N>): string | RawText;
export declare function exercise<N>(blocks: N[], { texts }: Context<N>): Exercise;
export declare function answersJson(answers: QuestionParts<unknown>['answers']): Answer[];
export declare function question<N>(parts: QuestionParts<N>, context: Context<N>): Question;
/** The caller has made sure of the headline. */
export declare function quiz<N>(parts: QuestionParts<N>, context: Context<N>): Quiz;
export declare function footnotes<N>(blocks: N[], { texts, format }: Context<N>): NonNullable<Lesson<Format>['footnotes']>;
/** The caller has made sure that the first block is the heading. */
export declare function glossary<N>(blocks: N[], { texts }: Context<N>): GlossaryEntry;
/** A section's key and value. */
export declare function section<N>(parts: SectionParts<N>, context: Context<N>): [SectionKey, unknown];
