/** The names that real curricula use. The config can add to each list. */
export interface Known {
    metadataKeys: string[];
    manifestKeys: string[];
    types: string[];
    categories: string[];
    levels: string[];
    aspects: string[];
    linkNatures: string[];
    /** The language names that a code fence may have. */
    languages: string[];
    /** The ways to ask a question, such as `fill-in-the-gap`. */
    formats: string[];
    /**
     * The keys allowed under `practiceQuestion` and `revisionQuestion`. Keys that the config adds
     * here are allowed in a rubric too.
     */
    settings: string[];
}
export declare const KNOWN: Known;
export declare const QUESTION_CONTEXTS: string[];
/**
 * Real language names that resemble a known one. They are listed so that they are not reported as
 * typos.
 */
export declare const OTHER_LANGUAGES: string[];
