import type { Nodes } from 'mdast';
export type Position = NonNullable<Nodes['position']>;
export type Point = Position['start'];
/** Calls `visit` on a node, and then on each of its descendants. */
export declare function walk(node: Nodes, visit: (node: Nodes) => void): void;
/**
 * Returns `{ position }` from the start of `first` to the end of `last`, or `{}` if either has no
 * position. Spread the result into a node.
 */
export declare function spanning(first: Nodes, last: Nodes): {
    position?: Position;
};
export declare const shifted: ({ line, column, offset }: Point, by: number) => Point;
