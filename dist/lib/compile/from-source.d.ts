import type { Document } from '../lesson/document.js';
import type { Format } from './json.js';
/**
 * Compiles a document in which the rules found no error. The text in the JSON is copied from the
 * author's lines.
 */
export declare function compileDocument(written: Document, format: Format): object;
