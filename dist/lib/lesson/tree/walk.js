/** Calls `visit` on a node, and then on all below it. */
export function walk(node, visit) {
    visit(node);
    if ('children' in node)
        for (const child of node.children)
            walk(child, visit);
}
/** The position from the start of one node to the end of another, as a property to spread. */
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
