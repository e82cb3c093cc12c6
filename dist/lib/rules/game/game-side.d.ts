export declare const gameSide: import("../rule.js").Rule & {
    faults: ("labels" | "side-unknown")[];
};
