/**
 * The question sheet holds lessons and their questions, with nothing that reveals an answer key. It is
 * given to a second reader, a person or model who answers the questions as a check on the answer keys.
 */
import type { StructuredLesson } from '../compile/json.js';
import { type Asked, type QuestionPlace } from './asked.js';
export interface SheetQuestion extends QuestionPlace {
    id: string;
    /** The question in Markdown, with `???` for each gap. */
    prompt: string;
    options: string[];
    /** How many options make one whole answer. */
    picks: number;
    /** Whether a learner may have to type the answer, with no options in sight. */
    typed: boolean;
}
interface LessonText {
    file: string;
    headline: string;
    content: string;
}
export interface Sheet {
    instructions: string;
    lessons: (LessonText & {
        questions: SheetQuestion[];
    })[];
}
/**
 * A question as the second reader sees it (`blind`, with no answer key), together with what is needed to
 * check the reader's answer.
 */
export interface Posed {
    blind: SheetQuestion;
    asked: Asked;
    /** For each option, its index in `asked.answers`. */
    order: number[];
}
export interface PosedLesson extends LessonText {
    questions: Posed[];
}
/**
 * Whether a question can go on the question sheet, which must not reveal answer keys. A free-form question
 * cannot, because its only option is the answer. Rounds of `bugSpot` and `tetris` games cannot, because
 * they have no options.
 */
export declare const fitsSheet: (asked: Asked) => boolean;
/**
 * Prepares a lesson for the question sheet (the questions without their answer keys). Each of `questions`
 * must come from this lesson and pass `fitsSheet`.
 */
export declare function poseLesson(file: string, { headline, content }: StructuredLesson, questions: Asked[]): PosedLesson;
export declare const sheetOf: (lessons: PosedLesson[]) => Sheet;
export {};
