/** `[name](url){nature}` from the parts of an entry whose brackets are wrong, if it has one address. */
export declare function guessLink(entry: string, natures: string[]): string | undefined;
