export declare const gameLabelsCrossed: import("../rule.js").Rule & {
    faults: "labels-crossed"[];
};
