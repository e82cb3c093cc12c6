/** The form that nearly all questions have. See `onlyIf`. */
import type { Document } from '../../lesson/document.js';
/** Usual is: text and code with sound gaps, and then one list with a line for each answer. */
export declare const hasUnusualQuestion: (document: Document) => boolean;
