/** The reader of games notes where the syntax is broken. These rules give each fault its words. */
import type { Document } from '../../lesson/document.js';
import type { FaultKind } from '../../lesson/game/game.js';
import { type Context } from '../rule.js';
export interface Wording {
    /** A function gets the text of the faulty line. */
    message: string | ((text: string) => string);
    /** Whether the reader's edits can be the only thing meant. */
    isCertain?: true;
}
export type Wordings = Partial<Record<FaultKind, Wording>>;
export declare function reportFaults(document: Document, context: Context, wordings: Wordings): void;
