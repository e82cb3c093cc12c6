/** How alike two texts are, to tell an edited thing from a new one. */
export declare const wordsOf: (text: string) => string[];
/** From 0, for sets with nothing in common, to 1 for equal ones. */
export declare function likeness(a: ReadonlySet<string>, b: ReadonlySet<string>): number;
/** Matches the items of two lists one to one, in passes from the surest to the least sure. */
export declare class Pairing<T> {
    /** Each later item's earlier one. */
    readonly pairs: Map<T, T>;
    /** Those that have no partner yet. */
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
