/**
 * Groups the changes in a comparison into the items that a report lists, and ranks the items. Every report
 * format is built from these items.
 */
import type { ComparedFile, Comparison, Found } from './found.js';
import type { Spot } from './side.js';
/**
 * The ranks of a change, from the most serious to the least. `flipped` means that answers have changed roles
 * or gaps, and `key` is any other change to an answer key. `lost` means that learners lose a lesson or a
 * question, and `unknown` that the file's earlier text is unavailable.
 */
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
     * The file's own changes. This is undefined for an untouched file that learners have lost or gained
     * because a manifest changed.
     */
    file: ComparedFile | undefined;
    /**
     * The changes that an `edited` item reports. Each changed answer key, added question and removed question
     * gets an item of its own.
     */
    found: Found[];
    /**
     * The workouts and lessons that learners lose or gain, or that move, along with this topic, course or
     * workout.
     */
    inside: Item[];
}
export declare const isContainer: ({ noun }: Spot) => boolean;
/**
 * The place in the curriculum at which an item is reported. It is the earlier place for a file that learners
 * no longer get or that has moved, and the present place for any other file.
 */
export declare const spotOf: ({ event, before, after }: Item) => Spot;
/**
 * Whether the item only says that a manifest has stopped or started to compile, while its path and whether
 * it is listed have not changed. Any lessons that learners lose or gain as a result have items of their own.
 */
export declare const isManifestAlone: ({ event, before, after }: Item) => boolean;
export declare const withInside: (items: Item[]) => Item[];
/**
 * Returns the items for everything that a change does, in the order in which a learner meets the files. The
 * result is cached, since a run asks for it several times.
 */
export declare function itemsOf(comparison: Comparison): Item[];
