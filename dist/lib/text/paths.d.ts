/**
 * These helpers take paths that are relative to the curriculum's root and use `/`. The root itself
 * is ''.
 */
export declare const joinPath: (folder: string, name: string) => string;
export declare const parentOf: (path: string) => string;
export declare const nameOf: (path: string) => string;
/**
 * Normalizes a name to Unicode form NFC, because é may be stored as one character or as e plus an
 * accent.
 */
export declare const inNfc: (name: string) => string;
/**
 * Finds a file among `names` that was meant to be `slug`.md but has the wrong extension, such as
 * queues.md.txt.
 */
export declare function withOtherEnding(slug: string, names: Iterable<string>): string | undefined;
