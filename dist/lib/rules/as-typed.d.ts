/**
 * Maps a position in a repaired line back to the line that the author typed, so that a problem is
 * marked on the author's own characters.
 */
import type { Range } from '../lesson/source.js';
/**
 * Returns the index of the candidate that is most like `text`, or 0 if no candidate shares more
 * than half of `text`.
 */
export declare function mostAlike(text: string, candidates: string[]): number;
/** Converts a range of columns in the `repaired` line to the matching range in the `typed` line. */
export declare function typedColumns(repaired: string, typed: string, { start, end }: Range): Range;
