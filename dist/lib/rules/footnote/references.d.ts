import type { Range } from '../../lesson/source.js';
export interface FootnoteReference extends Range {
    number: number;
}
/** Every `[N]` in prose. */
export declare const findReferences: (document: import("../../lesson/document.js").Document) => FootnoteReference[];
