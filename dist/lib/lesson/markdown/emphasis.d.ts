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
/** Every run of marks, once they are paired. */
export declare function markRuns(prose: string): MarkRun[];
