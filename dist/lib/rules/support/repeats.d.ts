interface Repeat<T> {
    first: T;
    again: T;
    index: number;
}
/** Each item whose text an earlier one has, with the first that has it. Empty text repeats nothing. */
export declare function repeats<T>(items: T[], textOf: (item: T) => string): Repeat<T>[];
export {};
