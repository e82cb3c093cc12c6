/**
 * The HTML comments that a lesson is read without: those outside the sections, around a whole
 * section, and between or after the answers. Any other is text, and stays in the JSON.
 */
import { Document } from './document.js';
import { type Edit } from './source.js';
/** Whether the text is closed comments and nothing else. */
export declare function isOnlyComments(text: string): boolean;
/** The document as it is checked and compiled. `onEdit` hears of each pass that changes it. */
export declare function withoutComments(document: Document, onEdit?: (edits: Edit[]) => void): Document;
