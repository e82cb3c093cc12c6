/** Guesses where an unclosed code fence was meant to close. */
import { type Edit, type Source } from '../../lesson/source.js';
/**
 * Returns the edit that closes the fence which opens on line `opener`. The edit corrects a mistyped
 * closing fence, or else adds one above the first prose, or at the latest above line `end`.
 */
export declare function closeFence(source: Source, opener: number, marks: string, end: number): Edit;
