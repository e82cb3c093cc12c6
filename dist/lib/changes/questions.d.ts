/** Compares the questions of two versions of a lesson, or the rounds of two versions of a game. */
import { type Asked } from '../questions/asked.js';
import { Pairing } from '../text/likeness.js';
import type { Found } from './found.js';
import { type Targets } from './restyle.js';
/**
 * Pairs each question, or each round of a game, with its earlier version. We pair them by content, because a
 * question may move to another section and a round has no name.
 */
export declare function pairAsked(before: Asked[], after: Asked[]): Pairing<Asked>;
/** Returns the changes to the `later` questions in their order, followed by the removed questions. */
export declare function compareAsked({ pairs, earlier: removed }: Pairing<Asked>, later: Asked[], targets: Targets): Found[];
