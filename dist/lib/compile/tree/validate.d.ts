import type { Nodes } from 'mdast';
/** Any node of a tree that was parsed, loaded from JSON or built by hand. */
export type NodeLike = Nodes | {
    type: string;
    [key: string]: unknown;
};
/** An error that names a node by its type, its path and, if it has one, its line. */
export declare function badNode(node: unknown, path: string, problem: string): TypeError;
/** Throws a `TypeError` unless `node` and all its descendants can be printed. */
export declare function validate(node: unknown, path: string, parentType?: string, depth?: number): asserts node is Nodes;
