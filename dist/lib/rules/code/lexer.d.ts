/** Finds the strings and comments in code, for a number of common languages. */
/**
 * Returns the pattern that matches a language's strings and comments, or undefined if the language
 * is not listed above.
 */
export declare const freeTextOf: (language: string) => RegExp | undefined;
/**
 * Returns the code with its strings and comments masked, or undefined if the language's syntax is
 * unknown.
 */
export declare function withoutStrings(code: string, language: string): string | undefined;
/** Like `freeTextOf`, but with a best guess for a language whose syntax is not listed here. */
export declare const likelyFreeTextOf: (language: string) => RegExp;
export declare const isComment: (freeText: string) => boolean;
