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
    /** The ways to ask a question. */
    formats: string[];
    /** The keys of a question's settings, and any more that its rubric may have. */
    settings: string[];
}
export declare const KNOWN: Known;
export declare const QUESTION_CONTEXTS: string[];
/** Real languages whose names are near a known one, and are no slips for it. */
export declare const OTHER_LANGUAGES: string[];
