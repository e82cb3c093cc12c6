import type { Document } from '../../lesson/document.js';
import { type FootnoteReference } from '../../lesson/footnote-references.js';
import { type Passage } from '../prose/passages.js';
export declare const referencesAmong: ({ markdown }: Document, passages: Passage[]) => FootnoteReference[];
/** Finds every footnote reference, such as `[1]`, in the document's prose. */
export declare const findReferences: (document: Document) => FootnoteReference[];
export declare const isReferredTo: (document: Document, number: string) => boolean;
