/** Groups a comparison into the things that a reviewer reads about, and ranks them. Every format starts from these. */
import type { ComparedFile, Comparison, Found } from './found.js';
import type { Spot } from './side.js';
/** The ranks of a change, from the most serious to the least. */
export declare const RANKS: readonly ["flipped", "key", "lost", "unknown", "new", "other"];
export type Rank = (typeof RANKS)[number];
export interface Item {
    rank: Rank;
    /**
     * `left` means that learners no longer get the file: it is removed, unlisted or broken. `arrived` means
     * that it is added, newly listed or fixed.
     */
    event: 'left' | 'arrived' | 'moved' | 'edited' | 'unknown';
    before: Spot | undefined;
    after: Spot | undefined;
    /**
     * The file's own changes. This is undefined for an untouched file that has left or arrived because a
     * manifest changed.
     */
    file: ComparedFile | undefined;
    /**
     * The changes that an `edited` item reports. Each changed answer key, added question and removed question
     * gets an item of its own.
     */
    found: Found[];
    /** The workouts and lessons that have left, arrived or moved with this topic, course or workout. */
    inside: Item[];
}
export declare const isContainer: ({ noun }: Spot) => boolean;
/**
 * The place at which an item is reported: the former place of a file that has left or moved, and otherwise
 * the present place.
 */
export declare const spotOf: ({ event, before, after }: Item) => Spot;
/**
 * Whether the item is only a manifest that has stopped or started to compile, while its topic, course or
 * workout keeps its place. Any lessons that learners lose or gain as a result have items of their own.
 */
export declare const isManifestAlone: ({ event, before, after }: Item) => boolean;
export declare const withInside: (items: Item[]) => Item[];
/**
 * Everything that a change does, in the learner's order. The result is cached, since a run asks for it
 * several times.
 */
export declare function itemsOf(comparison: Comparison): Item[];
