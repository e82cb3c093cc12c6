/** What a question and a round of a game have in common: a prompt, and answers of which the first are correct. */
import type { Asking } from './asking.js';
import { Source, type Lines, type Range } from './source.js';
export interface Answer extends Lines {
    /** As typed, without its bullet. */
    text: string;
    /** As the learner reads it. */
    shown: string;
    correct: boolean;
    /** Its first line, from the bullet on. */
    range: Range;
}
export interface Choice<A extends Answer = Answer> {
    /** What is asked, cut at its gaps. */
    parts: string[];
    asking: Asking;
    answers: A[];
    /** How many answers are correct, counting from the first. A faulty choice may have fewer. */
    correct: number;
}
/** Each gap takes one answer. A Quiz or a round may ask with no gap, and then takes one. */
export declare const correctCount: (gaps: number, needsGap: boolean) => number;
/** `item` is what the answer was read from. */
export declare function answerAt<Item extends Lines>(source: Source, item: Item, text: string, correct: boolean): Answer & {
    item: Item;
};
export declare const correctAnswers: <A extends Answer>({ answers }: Choice<A>) => A[];
