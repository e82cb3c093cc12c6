export declare const gameBareCode: import("../rule.js").Rule & {
    faults: "fence-in-bare-code"[];
};
