/** The outline that nearly all lessons have. See `onlyIf`. */
import type { Document } from '../../lesson/document.js';
/** Usual is: a headline, and then known sections, each once, with text and no divider or # in it. */
export declare const hasUnusualOutline: (document: Document) => boolean;
