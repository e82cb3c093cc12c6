/**
 * Decides whether a learner's answer is right. Apps, the preview and the check of a second reader's answers
 * all use this code. (A second reader is a person or model who answers the questions without seeing the
 * answer keys.)
 */
import type { Answer } from '../compile/json.js';
/** What a learner put in one gap: an index into the question's `answers`, typed text, or nothing. */
export type Given = number | string | null | undefined;
export interface Judgement {
    /** Whether every gap is right, and nothing was given beyond the last gap. */
    correct: boolean;
    /** Whether each gap is right. A question with no gap counts as having one. */
    gaps: boolean[];
}
/** The index of the correct answer for each gap. */
export declare const answerKeyOf: (answers: readonly Answer[]) => number[];
/**
 * Whether an answer is right for one gap. A picked option is compared by its appearance, because
 * two options may have the same text. Typed text is compared with the rendered answer, because a
 * learner types no backticks or other Markdown.
 */
export declare const fillsGap: (given: Answer | string, expected: Answer) => boolean;
/** Judges one try at a Practice, a Revision, a Quiz, or a game round that has answers. */
export declare function judge({ answers }: {
    readonly answers: readonly Answer[];
}, given: readonly Given[]): Judgement;
