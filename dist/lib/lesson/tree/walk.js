/** Calls `visit` on a node, and then on each of its descendants. */
export function walk(node, visit) {
    visit(node);
    if ('children' in node)
        for (const child of node.children)
            walk(child, visit);
}
/**
 * Returns `{ position }` from the start of `first` to the end of `last`, or `{}` if either has no
 * position. Spread the result into a node.
 */
export function spanning(first, last) {
    if (!first.position || !last.position)
        return {};
    return { position: { start: { ...first.position.start }, end: { ...last.position.end } } };
}
export const shifted = ({ line, column, offset = 0 }, by) => ({
    line,
    column: column + by,
    offset: offset + by,
});
