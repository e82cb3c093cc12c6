/**
 * Returns the result of `work`, or `undefined` if it takes too long. `work` runs inside a `vm`
 * script, because only a script's timeout can stop synchronous code. Browsers have no `vm`, so
 * there is no time limit there.
 */
export declare function withinTime<T>(milliseconds: number, work: () => T): T | undefined;
