export declare const sortedLetters: (word: string) => string;
/** The name that differs from `typed` only in its capitals, dashes or spaces. */
export declare const respelling: (typed: string, names: string[]) => string | undefined;
/**
 * Whether `typed` can be nothing but a slip for `meant`, one of `names`. It cannot where it may be
 * a word of its own, as "vlog" is beside "blog", or a version, as "python3" is.
 */
export declare function isCertainSlip(typed: string, meant: string, names: string[]): boolean;
