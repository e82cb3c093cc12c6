interface Repeat<T> {
    first: T;
    again: T;
    index: number;
}
/**
 * Returns each item whose text equals that of an earlier item, together with the first such item.
 * Empty texts are ignored.
 */
export declare function repeats<T>(items: T[], textOf: (item: T) => string): Repeat<T>[];
export {};
