export declare const gameFence: import("../rule.js").Rule & {
    faults: ("fence-unclosed" | "fence-unopened" | "fence-stray" | "prompt-missing")[];
};
