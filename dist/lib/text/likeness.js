/** How alike two texts are, to tell an edited thing from a new one. */
/** More pairs than this would take seconds to score, so their items stay apart. */
const MOST_SCORED = 250_000;
export const wordsOf = (text) => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
/** From 0, for sets with nothing in common, to 1 for equal ones. */
export function likeness(a, b) {
    let shared = 0;
    for (const item of a)
        if (b.has(item))
            shared++;
    return shared && (2 * shared) / (a.size + b.size);
}
/** Matches the items of two lists one to one, in passes from the surest to the least sure. */
export class Pairing {
    /** Each later item's earlier one. */
    pairs = new Map();
    /** Those that have no partner yet. */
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
