/**
 * Rebuilds an entry with wrong brackets as `[name](url){nature}`. Returns undefined unless the
 * entry has exactly one address.
 */
export declare function guessLink(entry: string, natures: string[]): string | undefined;
