/** Sorts changes by how much a reviewer needs to see them. Each reporter words them in this order. */
import type { ComparedFile, Comparison, Found, Version } from './found.js';
export declare const GRAVITIES: readonly ["flipped", "key", "lost", "unknown", "new", "other"];
export type Gravity = (typeof GRAVITIES)[number];
/** One file's changes of one gravity. A changed key stands alone. */
export interface Item {
    file: ComparedFile;
    found: Found[];
}
export type Ranked = Record<Gravity, Item[]>;
/** Whether the manifest above leads to a lesson or a workout. Nothing for what no manifest would name. */
export declare function isListed(version: Version): boolean | undefined;
/** A move can take a lesson out of the learner's way, where nothing lists it in its new place. */
export declare const isMovedAway: ({ before, after }: ComparedFile) => boolean;
export declare function rank({ files }: Comparison): Ranked;
