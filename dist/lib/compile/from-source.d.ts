import type { Document } from '../lesson/document.js';
import type { Format } from './json.js';
/** Compiles a document that the rules found no error in. Its text is the author's own lines. */
export declare function compileDocument(written: Document, format: Format): object;
