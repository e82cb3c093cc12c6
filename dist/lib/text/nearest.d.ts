/**
 * Returns the name that is most similar to `word`, ignoring letter case, or `undefined` if every
 * name is more than `mostEdits` edits away.
 */
export declare function nearest<T extends string>(word: string, names: Iterable<T>, mostEdits?: number): T | undefined;
/**
 * Returns the name that `word` is most likely a typo of. A short word may differ by one edit, a
 * longer word by two.
 */
export declare const misspelling: <T extends string>(word: string, names: Iterable<T>) => T | undefined;
/**
 * Returns a name that is similar enough to suggest for `word`. Up to a third of the letters of the
 * longer of the two may differ.
 */
export declare function near<T extends string>(word: string, names: Iterable<T>): T | undefined;
/**
 * Returns a version of `near` for use on one file, which stops suggesting after `MOST_SUGGESTIONS`
 * calls.
 */
export declare function suggester(): (word: string, names: Iterable<string>) => string | undefined;
