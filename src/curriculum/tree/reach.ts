import type { TreeNode } from '../../compile/tree-json.js';

/** A lesson that has JSON, and so both of its paths. */
export interface LessonNode extends TreeNode {
  kind: 'lesson';
  source: string;
  path: string;
}

/**
 * The nodes that the manifests lead to, in the learner's order. Above the first manifest there is
 * nothing that could list a node, so every node there counts.
 */
export function reachedNodes(
  { children }: Pick<TreeNode, 'children'>,
  isUnderManifest = false,
): TreeNode[] {
  return children
    .filter(({ listed }) => listed || !isUnderManifest)
    .flatMap((node) => [node, ...reachedNodes(node, isUnderManifest || node.kind !== 'folder')]);
}

/** The lessons that a learner reaches, in order: those that have JSON and that the manifests lead to. */
export const lessonsOf = (tree: Pick<TreeNode, 'children'>): LessonNode[] =>
  reachedNodes(tree).filter(
    (node): node is LessonNode => node.kind === 'lesson' && node.path !== null,
  );
