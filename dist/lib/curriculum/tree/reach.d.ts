import type { TreeNode } from '../../compile/tree-json.js';
/** A lesson that has JSON, so neither `source` nor `path` is null. */
export interface LessonNode extends TreeNode {
    kind: 'lesson';
    source: string;
    path: string;
}
/**
 * Returns the nodes that a learner can reach through the manifests, in order. A node with no
 * manifest above it is always included, because nothing could list it.
 */
export declare function reachedNodes({ children }: Pick<TreeNode, 'children'>, isUnderManifest?: boolean): TreeNode[];
/** The lessons that a learner reaches, in order: those that have JSON and that the manifests lead to. */
export declare const lessonsOf: (tree: Pick<TreeNode, "children">) => LessonNode[];
