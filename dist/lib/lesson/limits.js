/** Bounds on one file. Each is far above what real lessons hold, and keeps the time to read one short. */
export const LIMITS = {
    fileBytes: 256 * 1024,
    /** Characters in one paragraph, heading, table or list. */
    blockLength: 16 * 1024,
    /** Lists and quotes inside each other; likewise brackets, and YAML lists and maps. */
    nesting: 32,
    /** Characters of YAML data once every alias is written out. */
    expandedYaml: 1024 * 1024,
    /** For the library's `parse` alone: remark-parse is quadratic on some text within all the other limits. */
    parseSeconds: 4,
};
