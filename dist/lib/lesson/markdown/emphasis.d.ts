/**
 * Pairs the stars and underscores of emphasis as CommonMark does. remark-parse is not used, because
 * it takes quadratic time on many marks.
 */
export interface MarkRun {
    start: number;
    /** The marks as typed, such as `**`. */
    marks: string;
    /** How many of the marks found no partner, and so are displayed as plain text. */
    spare: number;
    canOpen: boolean;
    canClose: boolean;
}
/**
 * Returns every run of stars or underscores in `prose`, with `spare` set to the number of unpaired
 * marks.
 */
export declare function markRuns(prose: string): MarkRun[];
