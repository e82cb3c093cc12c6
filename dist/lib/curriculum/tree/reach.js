/**
 * Returns, in order, the nodes that a learner can get to by following the manifests' lists. A node with
 * no manifest above it is always included, because nothing could list it.
 */
export function reachedNodes({ children }, isUnderManifest = false) {
    return children
        .filter(({ listed }) => listed || !isUnderManifest)
        .flatMap((node) => [node, ...reachedNodes(node, isUnderManifest || node.kind !== 'folder')]);
}
/**
 * Returns, in order, the lessons that a learner can get to: those that the manifests lead to and that
 * have JSON.
 */
export const lessonsOf = (tree) => reachedNodes(tree).filter((node) => node.kind === 'lesson' && node.path !== null);
