/**
 * Pairs the stars and underscores of emphasis as CommonMark does. We do not use remark-parse for
 * this, because it takes quadratic time on a text with many stars or underscores.
 */
export interface MarkRun {
    start: number;
    /** The marks as typed, such as `**`. */
    marks: string;
    /** How many characters of the run were not paired, and so are displayed as plain text. */
    spare: number;
    canOpen: boolean;
    canClose: boolean;
}
/**
 * Returns every run of stars or underscores in `prose`, with `spare` set to the number of unpaired
 * marks.
 */
export declare function markRuns(prose: string): MarkRun[];
