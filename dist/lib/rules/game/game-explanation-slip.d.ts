export declare const gameExplanationSlip: import("../rule.js").Rule & {
    faults: ("marker-unseen" | "marker-indented" | "opener-joined" | "explanation-empty" | "explanation-below")[];
};
