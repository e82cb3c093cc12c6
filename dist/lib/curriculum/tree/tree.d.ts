/**
 * Builds the tree of topics, courses, workouts and lessons, in the order that a learner meets them.
 */
import type { SourceKind } from '../../compile/json.js';
import type { CurriculumTree, TreeNode } from '../../compile/tree-json.js';
import type { YamlMap } from '../../lesson/yaml/map.js';
/** A source file and its JSON output, as the input for one node of the tree. */
export interface TreeFile extends Pick<TreeNode, 'path' | 'state'> {
    source: string;
    kind: SourceKind;
    title: string | undefined;
    /** The SHA-256 hash of the JSON file, if there is JSON. */
    sha256: string | undefined;
    /** The manifest's data, if the file is a manifest and can be read. */
    data: YamlMap | undefined;
}
/**
 * Returns the SHA-256 of a text in hexadecimal. The function is passed in, because Node and
 * browsers use different implementations.
 */
export type Hash = (text: string) => string;
/**
 * Returns the digest of the whole tree. It covers every key of every node, so it also reveals whether
 * someone has edited a stored tree.
 */
export declare const rootDigest: (children: unknown[], hash: Hash) => string;
/**
 * Builds the tree. Every file appears exactly once, whether a manifest lists it twice or not at
 * all.
 */
export declare const treeOf: (files: TreeFile[], hash: Hash) => CurriculumTree;
export declare function nodesOf({ children }: Pick<TreeNode, 'children'>): Generator<TreeNode>;
