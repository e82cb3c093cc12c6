/**
 * Turns the parts of a game that are displayed as Markdown into separate documents, so that the
 * Markdown rules can check them.
 */
import { Document } from '../document.js';
/**
 * Some lines of a lesson, as a separate document. Add `line` or `offset` to a position in the
 * excerpt to get the position in the lesson.
 */
export interface Excerpt {
    document: Document;
    line: number;
    offset: number;
}
/**
 * Returns the questions and explanations of a lesson's game. A round or an explanation with a
 * syntax mistake is left out, because it is not known where its text ends.
 */
export declare function excerptsOf(lesson: Document): Excerpt[];
