export declare const sortedLetters: (word: string) => string;
/** The name that differs from `typed` only in its capitals, dashes or spaces. */
export declare const respelling: (typed: string, names: string[]) => string | undefined;
/**
 * Whether `typed` can only be a typo for `meant`, which is one of `names`. That is not so if
 * `typed` may be a word of its own, like "vlog" for "blog", or a version, like "python3".
 */
export declare function isCertainTypo(typed: string, meant: string, names: string[]): boolean;
