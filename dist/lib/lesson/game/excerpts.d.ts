/** The parts of a game that are shown as Markdown, each as a document of its own. */
import { Document } from '../document.js';
/** Whole lines of a lesson. Add `line` and `offset` to its own to get the lesson's. */
export interface Excerpt {
    document: Document;
    line: number;
    offset: number;
}
/** A faulty round or marker gives no excerpt, because it is not known where its text ends. */
export declare function excerptsOf(lesson: Document): Excerpt[];
