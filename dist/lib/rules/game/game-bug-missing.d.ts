export declare const gameBugMissing: import("../rule.js").Rule & {
    faults: "correction-stray"[];
};
