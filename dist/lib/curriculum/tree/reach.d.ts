import type { TreeNode } from '../../compile/tree-json.js';
/** A lesson that has JSON, so neither `source` nor `path` is null. */
export interface LessonNode extends TreeNode {
    kind: 'lesson';
    source: string;
    path: string;
}
/**
 * Returns, in order, the nodes that a learner can get to by following the manifests' lists. A node with
 * no manifest above it is always included, because nothing could list it.
 */
export declare function reachedNodes({ children }: Pick<TreeNode, 'children'>, isUnderManifest?: boolean): TreeNode[];
/**
 * Returns, in order, the lessons that a learner can get to: those that the manifests lead to and that
 * have JSON.
 */
export declare const lessonsOf: (tree: Pick<TreeNode, "children">) => LessonNode[];
