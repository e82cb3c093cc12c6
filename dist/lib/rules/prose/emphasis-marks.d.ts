/** Pairs stars and underscores as CommonMark does. remark-parse takes quadratic time over many. */
export interface MarkRun {
    start: number;
    /** The marks as typed, such as `**`. */
    marks: string;
    /** How many of them are shown as text. */
    spare: number;
    canOpen: boolean;
    canClose: boolean;
}
/** The runs of which some marks find no partner. */
export declare function spareMarks(prose: string): MarkRun[];
