import type { QuestionFilter } from '../questions/survey.js';
import type { Comparison } from './found.js';
/**
 * Returns a filter that accepts a question only if each of `comparisons` finds it new or changed. If a
 * lesson's earlier text is unavailable, all its questions count as changed. With no comparisons, the filter
 * accepts every question.
 */
export declare function changedQuestions(comparisons: Comparison[]): QuestionFilter;
