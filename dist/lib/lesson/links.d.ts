export interface Link {
    name: string;
    url: string;
    nature: string;
    [key: string]: unknown;
}
/** One entry under `links`: a string to read, or a link that is already spelt out. */
export declare function toLink(entry: unknown): Link | undefined;
/** Front matter with its links read. An entry that is no link stays as it is. */
export declare function withLinks(data: Record<string, unknown>): Record<string, unknown>;
/** The `group/slug` that a link to the glossary names. */
export declare function glossaryPath(url: string): string | undefined;
