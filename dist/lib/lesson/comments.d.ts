/**
 * Removes the HTML comments that are not part of a lesson: comments outside the sections, around a
 * whole section, and between or after the answers. Any other comment counts as text and stays in
 * the JSON.
 */
import { Document } from './document.js';
import { type Edit } from './source.js';
/** Whether the text consists only of complete HTML comments. */
export declare function isOnlyComments(text: string): boolean;
/**
 * Returns the document without its comments, which is the form that is checked and compiled.
 * `onEdit` is called with the edits of each pass.
 */
export declare function withoutComments(document: Document, onEdit?: (edits: Edit[]) => void): Document;
