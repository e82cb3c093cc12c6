/** Collects the questions of a run's lessons. */
import type { StructuredLesson } from '../compile/json.js';
import type { Curriculum, FileResult } from '../curriculum/curriculum.js';
import { type Asked, type QuestionPlace } from './asked.js';
import { type PosedLesson } from './sheet.js';
/**
 * Decides whether a run includes a question. A run that checks a change includes only new and
 * changed questions.
 */
export type QuestionFilter = (path: string, place: QuestionPlace) => boolean;
export interface SurveyedLesson {
    path: string;
    json: StructuredLesson;
    questions: Asked[];
}
export interface Survey {
    lessons: SurveyedLesson[];
    /** How many lessons have an error, and so no JSON to take questions from. */
    broken: number;
}
export declare function survey(curriculum: Curriculum, files: FileResult[]): Survey;
/**
 * Keeps only the questions that `wants` accepts, and drops the lessons that have no question left.
 */
export declare const narrowed: ({ lessons, broken }: Survey, wants: QuestionFilter) => Survey;
/**
 * Prepares the lessons for a second reader, a person or model who answers the questions without seeing the
 * answer keys. Only the questions that have options to choose from are kept.
 */
export declare const posedLessons: ({ lessons }: Survey) => PosedLesson[];
/**
 * Returns a sentence that counts the questions and lessons that were left out, or `undefined` if none were.
 * `isBlind` means that the questions are for a second reader, who answers them without the answer keys.
 * That reader gets no free-form questions and no game rounds without options.
 */
export declare function leftOutNote({ lessons, broken }: Survey, isBlind: boolean): string | undefined;
