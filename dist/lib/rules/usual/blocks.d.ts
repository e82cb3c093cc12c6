/** The code that nearly all lessons have. See `onlyIf`. */
import type { Document } from '../../lesson/document.js';
/** Usual is: no block of HTML, and code between two fences of three backticks, with no third. */
export declare const hasUnusualBlock: (document: Document) => boolean;
