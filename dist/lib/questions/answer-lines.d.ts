import type { Document } from '../lesson/document.js';
import type { QuestionPlace } from './asked.js';
/**
 * Finds the lines of a question's answers in the author's file, counted from 1. For a `bugSpot` round
 * they are its faulty lines, and for a `tetris` item its own line. The file must compile.
 */
export declare function answerLinesIn(written: Document): (place: QuestionPlace) => number[];
