/** Matches the gaps of a reworded question to the gaps of its earlier version, by the words around each gap. */
export interface GapMatch {
    /** For each present gap, its index in the earlier version, or undefined if the gap is new. */
    formerGaps: (number | undefined)[];
    /** Whether the wording has changed so much that `formerGaps` is only a guess. */
    isUncertain: boolean;
}
export interface Gapped {
    /** The question cut at its gaps, without its formatting. */
    parts: string[];
    /**
     * The question cut at its gaps, as the author typed it. Its line breaks are invisible to a learner, but
     * show which words belong with which gap.
     */
    typedParts: string[];
    answerKey: string[];
}
export declare function matchGaps(before: Gapped, after: Gapped): GapMatch;
