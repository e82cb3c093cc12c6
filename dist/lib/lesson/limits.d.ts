/** Bounds on one file. Each is far above what real lessons hold, and keeps the time to read one short. */
export declare const LIMITS: {
    readonly fileBytes: number;
    /** Characters in one paragraph, heading, table or list. */
    readonly blockLength: number;
    /** Lists and quotes inside each other; likewise brackets, and YAML lists and maps. */
    readonly nesting: 32;
    /** Characters of YAML data once every alias is written out. */
    readonly expandedYaml: number;
    /** For the library's `parse` alone: remark-parse is quadratic on some text within all the other limits. */
    readonly parseSeconds: 4;
};
