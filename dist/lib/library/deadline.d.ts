/**
 * The result of `work`, or nothing if it is stopped for taking too long. Only a script's timeout
 * can stop code that never yields, so `work` is called from one. A browser has no such thing.
 */
export declare function withinTime<T>(milliseconds: number, work: () => T): T | undefined;
