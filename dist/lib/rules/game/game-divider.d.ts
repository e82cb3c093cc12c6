export declare const gameDivider: import("../rule.js").Rule & {
    faults: ("divider-missing" | "divider-in-round" | "divider-as-code")[];
};
