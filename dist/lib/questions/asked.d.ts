/**
 * Converts a lesson's questions and the rounds of every kind of game to one common type, `Asked`.
 */
import type { KeyedQuestion } from '../compile/changes-json.js';
import type { KeyChange } from '../compile/changes-json.js';
import type { Answer, BugLine, Game, StructuredLesson, TetrisRound } from '../compile/json.js';
import { type Asking } from '../lesson/asking.js';
/** Where a question stands in its lesson. */
export type QuestionPlace = Pick<KeyChange, 'section' | 'round'>;
export interface Asked {
    place: QuestionPlace;
    /** The text of the prompt, split at each gap (`???`). */
    parts: string[];
    /** Whether `parts` are plain code, as in a game. Otherwise they are Markdown. */
    isCode: boolean;
    /** The language for highlighting the code of a game round. */
    language?: string | null;
    asking: Asking;
    /** The answers as the JSON has them. A round of a `bugSpot` or `tetris` game has none. */
    answers: Answer[];
    /** The answer key: the correct answers as the learner sees them, in the order of their gaps. */
    answerKey: string[];
    /** The wrong answers, as the learner sees them. */
    wrong: string[];
    /** The explanation of a game round, in Markdown. */
    explanation: string;
    /** The code in a round of the `bugSpot` game. The faulty lines are the round's answer key. */
    lines?: BugLine[];
    /**
     * The side, left or right, to which an item of the `tetris` game belongs. The label of that side is the
     * item's answer key.
     */
    side?: TetrisRound['side'];
}
export declare const QUESTION_SECTIONS: readonly ["Practice", "Revision", "Quiz"];
/** The Practice, Revision and Quiz that a lesson has. */
export declare const questionsOf: (lesson: StructuredLesson) => Asked[];
export declare function roundsOf(game: Game | undefined): Asked[];
/** Returns all of a lesson's game rounds and questions, in the order that a learner meets them. */
export declare const askedIn: (lesson: StructuredLesson) => Asked[];
export declare const isFreeForm: ({ asking }: Asked) => boolean;
/** Returns a question's name for messages, such as "Practice" or "Round 3". */
export declare const placeName: ({ section, round }: QuestionPlace) => string;
export declare const keyedQuestion: ({ place, parts, answerKey, wrong, lines }: Asked) => KeyedQuestion;
