import { type Link } from '../../lesson/links.js';
export interface ListedLink {
    entry: unknown;
    /** The parsed link, or undefined if the entry is not a valid link. */
    link: Link | undefined;
}
/** The entries under `links`, read once for all the rules. */
export declare const listedLinks: (document: import("../../lesson/document.js").Document) => ListedLink[];
