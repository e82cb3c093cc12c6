/** Topics, courses, workouts and lessons, in the order that a learner meets them. */
import type { SourceKind } from '../../compile/json.js';
import type { CurriculumTree, TreeNode } from '../../compile/tree-json.js';
import type { YamlMap } from '../../lesson/yaml/map.js';
/** A source, and the JSON that stands for it. */
export interface TreeFile extends Pick<TreeNode, 'path' | 'state'> {
    source: string;
    kind: SourceKind;
    title: string | undefined;
    /** Of the JSON. */
    sha256: string | undefined;
    /** A manifest's, if it can be read. */
    data: YamlMap | undefined;
}
/** Gives the SHA-256 of a text in hexadecimal. Node and a browser each have their own. */
export type Hash = (text: string) => string;
/** It covers every key of every node, so it also shows whether a tree has been edited. */
export declare const rootDigest: (children: unknown[], hash: Hash) => string;
/** Holds every file once, whatever the manifests say. */
export declare const treeOf: (files: TreeFile[], hash: Hash) => CurriculumTree;
export declare function nodesOf({ children }: Pick<TreeNode, 'children'>): Generator<TreeNode>;
