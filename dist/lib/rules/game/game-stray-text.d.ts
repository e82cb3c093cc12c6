export declare const gameStrayText: import("../rule.js").Rule & {
    faults: ("answer-unspaced" | "text-in-choice" | "text-in-bug" | "text-in-tetris")[];
};
