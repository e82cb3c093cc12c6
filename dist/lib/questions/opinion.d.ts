/**
 * An opinion is one answer from a second reader, a person or model who answers the questions without seeing
 * the answer keys. It comes from a file or a model, so it is untrusted.
 */
import type { SheetQuestion } from './sheet.js';
export interface Opinion {
    id: string;
    /**
     * The numbers of the chosen options, from 1, in the order of the gaps. The list is empty if the
     * reader finds no option right.
     */
    pick: number[];
    /** Other complete answers, in the same form as `pick`, that the reader finds just as right. */
    also: number[][];
    sure: boolean;
    flaw: string;
}
/**
 * Reads one entry of a list of answers, or returns a string that says what is wrong with it. Only
 * `id` and `pick` are required.
 */
export declare function readOpinion(entry: unknown): Opinion | string;
/**
 * Returns the reason why an opinion does not fit its question, such as an option number out of
 * range, or `undefined` if it fits.
 */
export declare function misfit({ pick, also, flaw }: Opinion, question: SheetQuestion): string | undefined;
