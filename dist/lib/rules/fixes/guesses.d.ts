import type { Document } from '../../lesson/document.js';
import { type Edit } from '../../lesson/source.js';
import type { Draft } from '../draft.js';
/**
 * Records the parts of a file that were repaired by a guess. A later fix in such a part depends on
 * that guess, so it must not be offered as safe.
 */
export declare class Guesses {
    private readonly draft;
    /** The lines of every part that was repaired by a guess, numbered as in the author's file. */
    private readonly doubted;
    private allDoubtedFrom;
    constructor(draft: Draft);
    /**
     * Records that each part of the file that `repairs` touch was repaired by a guess. If `reachesOn` is
     * true, everything below that part is recorded too. Call this before the repairs are applied to the
     * draft.
     */
    add(document: Document, repairs: Edit[], reachesOn: boolean): void;
    /**
     * Whether any of the edits touches a part that was repaired by a guess. The edits' line numbers
     * refer to the author's file.
     */
    underlie(edits: Edit[]): boolean;
}
