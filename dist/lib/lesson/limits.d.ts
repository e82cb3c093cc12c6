/**
 * The size limits for one file. Each limit is far above what real lessons need, and keeps any file
 * quick to read.
 */
export declare const LIMITS: {
    readonly fileBytes: number;
    /** The most characters in one paragraph, heading, table or list. */
    readonly blockLength: number;
    /** The deepest nesting of lists and quotes, of brackets, and of YAML lists and maps. */
    readonly nesting: 32;
    /** The most characters of YAML data, counted as if every alias were expanded. */
    readonly expandedYaml: number;
    /**
     * The time limit for the library's `parse`. It is needed because remark-parse takes quadratic
     * time on some texts that are within all the other limits.
     */
    readonly parseSeconds: 4;
};
