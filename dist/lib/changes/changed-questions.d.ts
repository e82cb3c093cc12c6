import type { QuestionFilter } from '../questions/survey.js';
import type { Comparison } from './found.js';
/**
 * Returns a filter that accepts the questions that are new or changed in every comparison, and all questions
 * of a lesson whose earlier text is unavailable. With no comparisons, the filter accepts every question.
 */
export declare function changedQuestions(comparisons: Comparison[]): QuestionFilter;
