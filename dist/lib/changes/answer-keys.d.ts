/**
 * Finds out whether the answer key of a question, or of a round of a game, has changed. A change counts as
 * "flipped" if an answer has gone from wrong to correct or back, or has moved to another gap.
 */
import { type Rubric } from '../lesson/asking.js';
import type { Asked } from '../questions/asked.js';
import type { Found } from './found.js';
import { type Gapped } from './gaps.js';
/**
 * A question with its formatting taken out. In `answerKey` and `wrong`, answers that look alike to a learner have
 * the same text.
 */
export type Comparable = Asked & Gapped;
/** Identifies an item of a rubric across versions. An edit to its capitals, spaces or final full stop keeps the id. */
export declare const rubricItemId: (text: string) => string;
/** The items of a rubric that decide whether an answer is accepted. Hints decide nothing, so they are left out. */
export declare function rubricItems({ asking }: Pick<Asked, 'asking'>): {
    list: keyof Rubric;
    index: number;
    text: string;
    isAccepted: boolean;
}[];
export declare function compareRubrics(before: Asked, after: Asked): Found[];
/**
 * Compares two answer keys. Both versions must be of the same kind: questions with answers, rounds of a
 * `bugSpot` game, or items of a `tetris` game.
 */
export declare const compareAnswerKeys: (before: Comparable, after: Comparable) => Found[];
