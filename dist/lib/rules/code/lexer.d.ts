/** Tells the strings and comments of some languages from the rest of their code. */
/** What matches each string and comment, or nothing for a language in which they cannot be told. */
export declare const freeTextOf: (language: string) => RegExp | undefined;
/** The code with its strings and comments masked, or nothing for a language in which they cannot be told. */
export declare function withoutStrings(code: string, language: string): string | undefined;
