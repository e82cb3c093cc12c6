import type { Document } from '../../lesson/document.js';
import { type Edit } from '../../lesson/source.js';
import type { Draft } from '../draft.js';
/** The parts of a file that are being read on a guess. No fix there is surer than that guess. */
export declare class Guesses {
    private readonly draft;
    /** Lines of the author's file. */
    private readonly doubted;
    private allDoubtedFrom;
    constructor(draft: Draft);
    /** Call it before the draft is repaired. With `reachesOn`, all that follows is in doubt too. */
    add(document: Document, repairs: Edit[], reachesOn: boolean): void;
    /** `edits` are on the author's file. */
    underlie(edits: Edit[]): boolean;
}
