/**
 * Turns a second reader's answers into counts for the report and warnings on the lessons. A second reader
 * is a person or model who answers the questions without seeing the answer keys.
 */
import type { Build } from '../curriculum/build.js';
import type { Curriculum } from '../curriculum/curriculum.js';
import type { Rule } from '../rules/rule.js';
import type { QuestionPlace } from './asked.js';
import type { Objection } from './objection.js';
export interface Reading {
    answered: number;
    /** Maps each reason for a missing answer to the number of questions with that reason. */
    unanswered: Map<string, number>;
    /** The number of answers that differ from the answer key but were only guesses. */
    unsure: number;
    /** The number of entries in the answers file that match no question in this run's lessons. */
    skipped: number;
    /** A sentence that counts what could not be given to the reader, such as free-form questions. */
    leftOut: string | undefined;
}
export interface PlacedObjection extends Objection {
    place: QuestionPlace;
}
/**
 * Returns the rules that compare a second reader's answers with the answer keys, except those that are off
 * for this lesson. The config or a comment in the lesson can turn a rule off.
 */
export declare function opinionRulesOn(curriculum: Curriculum, path: string): Rule[];
/**
 * Returns the build with a warning added for each objection that the second reader has to a question or its
 * answer key. `objections` is keyed by the lesson's path.
 */
export declare const withObjections: (curriculum: Curriculum, build: Build, objections: Map<string, PlacedObjection[]>) => Build;
