/** Compares by code unit, so that the order is the same in every locale. */
export declare const compareText: (a: string, b: string) => number;
