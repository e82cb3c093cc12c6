import type { Document } from '../../lesson/document.js';
import type { Range } from '../../lesson/source.js';
export interface FootnoteReference extends Range {
    number: number;
}
/** Every `[N]` in prose. */
export declare const findReferences: (document: Document) => FootnoteReference[];
export declare const isReferredTo: (document: Document, number: string) => boolean;
