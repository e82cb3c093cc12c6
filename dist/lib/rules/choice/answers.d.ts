/** The checks on answers that questions and the rounds of games share. */
import { type Answer, type Choice } from '../../lesson/choice.js';
import { Source, type Edit } from '../../lesson/source.js';
import { type Finding } from '../rule.js';
/** With fewer, there is nothing to choose. */
export declare const LEAST_ANSWERS = 2;
/** A question with no gap has its own error, and is checked as if it had got one. */
export declare const correctOnceMended: ({ correct }: Choice) => number;
/** Takes an answer out of its list, be that tight or loose. */
export declare function deleteAnswer(source: Source, { answers }: Choice, index: number): Edit;
/** What to say where a choice has too few answers for its gaps, or fewer than `least`. */
export declare function lackOfAnswers({ answers, correct }: Choice, noun: string, least: number): string | undefined;
/** The answers that show as nothing. */
export declare function emptyAnswers(source: Source, choice: Choice): {
    answer: Answer;
    finding: Finding;
}[];
/** The wrong answers that show like an earlier answer. */
export declare function repeatedAnswers(source: Source, choice: Choice): Finding[];
