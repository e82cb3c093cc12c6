import { Document } from '../../lesson/document.js';
import type { Range } from '../../lesson/source.js';
/** The addresses in a document that match `mention`, and those of `bare` that stand in its text. */
export declare function linksIn({ source, markdown, checkedLeaves, yaml }: Document, mention: RegExp, bare: RegExp): {
    at: () => Range;
    url: string;
}[];
