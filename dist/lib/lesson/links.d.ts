export interface Link {
    name: string;
    url: string;
    nature: string;
    [key: string]: unknown;
}
/**
 * Reads one entry under `links`, which is either a string or an object with `name` and `url`.
 * Returns `undefined` if the entry is not a link.
 */
export declare function toLink(entry: unknown): Link | undefined;
/**
 * Returns the front matter with each entry of `links` parsed into an object. An entry that is not a
 * link is left unchanged.
 */
export declare function withLinks(data: Record<string, unknown>): Record<string, unknown>;
/** Returns the `group/slug` part of a link to Enki's glossary, or `undefined` for any other URL. */
export declare function glossaryPath(url: string): string | undefined;
