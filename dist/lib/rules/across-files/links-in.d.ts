import { Document } from '../../lesson/document.js';
import type { Range } from '../../lesson/source.js';
/**
 * Returns the addresses in a document: those in the front matter's `links`, Markdown links, and
 * plain text that matches `bare`. To save time, only blocks that match `mention` are searched.
 */
export declare function linksIn({ source, markdown, checkedLeaves, yaml }: Document, mention: RegExp, bare: RegExp): {
    at: () => Range;
    url: string;
}[];
