export declare const gameDividerSlip: import("../rule.js").Rule & {
    faults: ("divider-unseen" | "divider-misspelt" | "divider-extra" | "divider-between-sides" | "divider-as-item")[];
};
