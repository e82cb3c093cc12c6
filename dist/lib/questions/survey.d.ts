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
 * Prepares the lessons for a second reader, keeping only the questions that can go on the sheet.
 */
export declare const posedLessons: ({ lessons }: Survey) => PosedLesson[];
/**
 * Returns a sentence that counts what was left out, or `undefined` if nothing was. `isBlind` means
 * that the questions are for a second reader, who gets no free-form questions and no rounds without
 * options.
 */
export declare function leftOutNote({ lessons, broken }: Survey, isBlind: boolean): string | undefined;
