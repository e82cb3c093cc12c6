/** Guesses where an unclosed code fence was meant to close. */
import { type Edit, type Source } from '../../lesson/source.js';
/**
 * Returns the edit that closes the fence which opens on line `opener`. The edit corrects a mistyped
 * closing fence if there is one. Otherwise it adds a closing fence above the first line that looks like
 * prose, or above line `end` if no line does.
 */
export declare function closeFence(source: Source, opener: number, marks: string, end: number): Edit;
