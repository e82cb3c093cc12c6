/** Paths under the root, with `/`. The root itself is ''. */
export declare const joinPath: (folder: string, name: string) => string;
export declare const parentOf: (path: string) => string;
export declare const nameOf: (path: string) => string;
/** A name in one Unicode form: é may be stored as one character, or as e and an accent. */
export declare const composed: (name: string) => string;
/** The file among `names` that is `slug`.md but for its ending, such as queues.md.txt. */
export declare function withOtherEnding(slug: string, names: Iterable<string>): string | undefined;
