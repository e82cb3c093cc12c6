import type { Nodes } from 'mdast';
export type Position = NonNullable<Nodes['position']>;
export type Point = Position['start'];
/** Calls `visit` on a node, and then on all below it. */
export declare function walk(node: Nodes, visit: (node: Nodes) => void): void;
/** The position from the start of one node to the end of another, as a property to spread. */
export declare function spanning(first: Nodes, last: Nodes): {
    position?: Position;
};
export declare const shifted: ({ line, column, offset }: Point, by: number) => Point;
