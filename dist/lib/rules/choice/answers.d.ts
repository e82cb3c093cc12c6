/** Checks on a list of answers. Both the rules for questions and the rules for games use them. */
import { type Answer, type Choice } from '../../lesson/choice.js';
import { Source, type Edit } from '../../lesson/source.js';
import { type Finding } from '../rule.js';
/** With fewer answers than this, a learner has nothing to choose from. */
export declare const LEAST_ANSWERS = 2;
/**
 * Returns the number of correct answers, but at least 1. A question with no gap gets its own error,
 * so the other checks assume that the author will add one gap.
 */
export declare const correctOnceFixed: ({ correct }: Choice) => number;
/**
 * Returns the edit that deletes an answer from its list, whether or not blank lines separate the
 * answers.
 */
export declare function deleteAnswer(source: Source, { answers }: Choice, index: number): Edit;
/**
 * Returns the message for a question, or a round of a game, that has fewer answers than gaps, or fewer
 * answers than `least`.
 */
export declare function lackOfAnswers({ answers, correct }: Choice, noun: string, least: number): string | undefined;
/** Finds the answers that a learner would see as blank. */
export declare function emptyAnswers(source: Source, choice: Choice): {
    answer: Answer;
    finding: Finding;
}[];
/** Reports each wrong answer that looks the same to a learner as an earlier answer. */
export declare function repeatedAnswers(source: Source, choice: Choice): Finding[];
