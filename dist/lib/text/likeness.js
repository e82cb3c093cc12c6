/**
 * Measures how alike two texts are. When two versions of a list are compared, this tells an item that
 * was edited from one that is new.
 */
/**
 * Scoring more pairs than this would take seconds, so `byScore` skips any group of items that has more
 * possible pairs.
 */
const MOST_SCORED = 250_000;
export const wordsOf = (text) => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
/** Returns a score from 0, for sets with nothing in common, to 1, for equal sets. */
export function likeness(a, b) {
    let shared = 0;
    for (const item of a)
        if (b.has(item))
            shared++;
    return shared && (2 * shared) / (a.size + b.size);
}
/**
 * Matches the items of an earlier list to those of a later list. Call `byKey` and `byScore` with
 * the most reliable test first, because each call sees only the items that are still unpaired.
 */
export class Pairing {
    /** Maps each paired item of the later list to its partner in the earlier list. */
    pairs = new Map();
    /** `earlier` and `later` hold the items that have no partner yet. */
    earlier;
    later;
    constructor(earlier, later) {
        this.earlier = new Set(earlier);
        this.later = new Set(later);
    }
    /** Pairs items with the same key, in their order. */
    byKey(keyOf) {
        for (const [earlier, later] of this.groups(keyOf))
            for (const [index, item] of later.slice(0, earlier.length).entries())
                this.pair(earlier[index], item);
        return this;
    }
    /** Pairs the items that score highest, among those with the same key. A score of 0 is no match. */
    byScore(scoreOf, keyOf = () => 0) {
        for (const [earlier, later] of this.groups(keyOf)) {
            if (earlier.length * later.length > MOST_SCORED)
                continue;
            const scored = earlier.flatMap((a) => later.map((b) => ({ a, b, score: scoreOf(a, b) })).filter(({ score }) => score > 0));
            for (const { a, b } of scored.sort((one, other) => other.score - one.score))
                if (this.earlier.has(a) && this.later.has(b))
                    this.pair(a, b);
        }
        return this;
    }
    pair(earlier, later) {
        this.pairs.set(later, earlier);
        this.earlier.delete(earlier);
        this.later.delete(later);
    }
    groups(keyOf) {
        const groups = new Map();
        const isOver = this.earlier.size === 0 || this.later.size === 0;
        for (const [side, items] of isOver ? [] : [this.earlier, this.later].entries()) {
            for (const item of items) {
                const key = JSON.stringify(keyOf(item));
                if (!groups.has(key))
                    groups.set(key, [[], []]);
                groups.get(key)[side].push(item);
            }
        }
        return groups.values();
    }
}
