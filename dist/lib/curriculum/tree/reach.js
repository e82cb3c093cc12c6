/**
 * Returns the nodes that a learner can reach through the manifests, in order. A node with no
 * manifest above it is always included, because nothing could list it.
 */
export function reachedNodes({ children }, isUnderManifest = false) {
    return children
        .filter(({ listed }) => listed || !isUnderManifest)
        .flatMap((node) => [node, ...reachedNodes(node, isUnderManifest || node.kind !== 'folder')]);
}
/** The lessons that a learner reaches, in order: those that have JSON and that the manifests lead to. */
export const lessonsOf = (tree) => reachedNodes(tree).filter((node) => node.kind === 'lesson' && node.path !== null);
