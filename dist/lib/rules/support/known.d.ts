/** The names that real curricula use. The config can add to each list. */
export interface Known {
    metadataKeys: string[];
    manifestKeys: string[];
    types: string[];
    categories: string[];
    levels: string[];
    aspects: string[];
    linkNatures: string[];
    /** The tags of code fences. */
    languages: string[];
}
export declare const KNOWN: Known;
/** What `practiceQuestion` and `revisionQuestion` may hold. The app knows nothing else. */
export declare const QUESTION_SETTINGS: {
    formats: string[];
    context: string[];
};
/** Real languages whose names are near a known one, and are no slips for it. */
export declare const OTHER_LANGUAGES: string[];
