export declare const gameExplanation: import("../rule.js").Rule & {
    faults: ("opener-misspelt" | "opener-missing" | "closer-misspelt" | "closer-joined" | "closer-stray" | "explanation-unclosed" | "explanation-stray")[];
};
