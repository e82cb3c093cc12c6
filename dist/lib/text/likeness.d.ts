/**
 * Measures how alike two texts are. When two versions of a list are compared, this tells an item that
 * was edited from one that is new.
 */
export declare const wordsOf: (text: string) => string[];
/** Returns a score from 0, for sets with nothing in common, to 1, for equal sets. */
export declare function likeness(a: ReadonlySet<string>, b: ReadonlySet<string>): number;
/**
 * Matches the items of an earlier list to those of a later list. Call `byKey` and `byScore` with
 * the most reliable test first, because each call sees only the items that are still unpaired.
 */
export declare class Pairing<T> {
    /** Maps each paired item of the later list to its partner in the earlier list. */
    readonly pairs: Map<T, T>;
    /** `earlier` and `later` hold the items that have no partner yet. */
    readonly earlier: Set<T>;
    readonly later: Set<T>;
    constructor(earlier: Iterable<T>, later: Iterable<T>);
    /** Pairs items with the same key, in their order. */
    byKey(keyOf: (item: T) => unknown): this;
    /** Pairs the items that score highest, among those with the same key. A score of 0 is no match. */
    byScore(scoreOf: (earlier: T, later: T) => number, keyOf?: (item: T) => unknown): this;
    private pair;
    private groups;
}
