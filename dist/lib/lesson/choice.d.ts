/**
 * A "choice" is what a question and a game round have in common: a prompt and a list of answers,
 * with the correct answers first.
 */
import type { Asking } from './asking.js';
import { Source, type Lines, type Range } from './source.js';
export interface Answer extends Lines {
    /** The answer's Markdown as the author typed it, without the bullet. */
    text: string;
    /** The answer as the learner sees it, without Markdown marks. */
    shown: string;
    correct: boolean;
    /** The range of the answer's first line, starting at the bullet. */
    range: Range;
}
export interface Choice<A extends Answer = Answer> {
    /** The text of the prompt, split at each gap (`???`). */
    parts: string[];
    asking: Asking;
    answers: A[];
    /**
     * The number of correct answers, which come first in the list. If the author wrote too few
     * answers, this is greater than `answers.length`.
     */
    correct: number;
}
/**
 * Returns how many answers are correct: one for each gap. A Quiz or a game round may have no gap,
 * and then has one correct answer.
 */
export declare const correctCount: (gaps: number, needsGap: boolean) => number;
/**
 * Builds an answer from `item`, which is the list item or the lines where the answer is written.
 */
export declare function answerAt<Item extends Lines>(source: Source, item: Item, text: string, correct: boolean): Answer & {
    item: Item;
};
export declare const correctAnswers: <A extends Answer>({ answers }: Choice<A>) => A[];
