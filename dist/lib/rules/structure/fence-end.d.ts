/** Where an open fence was most likely meant to close. */
import { type Edit, type Source } from '../../lesson/source.js';
/** Closes the fence that opens on `opener`: at a mistyped fence, above prose, or above line `end`. */
export declare function closeFence(source: Source, opener: number, marks: string, end: number): Edit;
