import type { Document } from '../lesson/document.js';
import type { QuestionPlace } from './asked.js';
/**
 * Returns a function that finds the line numbers (from 1) of a question's answers in the author's file. In
 * a `bugSpot` game the answers are the faulty lines of code. In a `tetris` game the answer is the line of
 * the item to sort. The file must compile.
 */
export declare function answerLinesIn(written: Document): (place: QuestionPlace) => number[];
