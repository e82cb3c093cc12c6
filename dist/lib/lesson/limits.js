/**
 * The size limits for one file. Each limit is far above what real lessons need, and keeps any file
 * quick to read.
 */
export const LIMITS = {
    fileBytes: 256 * 1024,
    /** The most characters in one paragraph, heading, table or list. */
    blockLength: 16 * 1024,
    /** The deepest nesting of lists and quotes, of brackets, and of YAML lists and maps. */
    nesting: 32,
    /** The most characters of YAML data, counted as if every alias were expanded. */
    expandedYaml: 1024 * 1024,
    /**
     * The time limit for the library's `parse`. It is needed because remark-parse takes quadratic
     * time on some texts that are within all the other limits.
     */
    parseSeconds: 4,
};
