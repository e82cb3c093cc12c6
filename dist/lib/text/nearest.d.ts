/** The name nearest to `word`, in any letter case, if one lies within `mostEdits`. */
export declare function nearest<T extends string>(word: string, names: Iterable<T>, mostEdits?: number): T | undefined;
/** The name that `word` is most likely a slip for. Short words get less leeway. */
export declare const misspelling: <T extends string>(word: string, names: Iterable<T>) => T | undefined;
/** A name that is near enough to be worth naming: a third of the longer one's letters may differ. */
export declare function near<T extends string>(word: string, names: Iterable<T>): T | undefined;
/** `near` for the wrong names of one file, which stops suggesting after many. */
export declare function suggester(): (word: string, names: Iterable<string>) => string | undefined;
