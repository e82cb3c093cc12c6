/** The names that real curricula use. The config can add to each list. */
export interface Known {
    metadataKeys: string[];
    manifestKeys: string[];
    types: string[];
    categories: string[];
    linkNatures: string[];
}
export declare const KNOWN: Known;
