const MARKERS = { emphasis: '*', strong: '**' };
function hasSpaceInside(children) {
    const [first, last] = [children[0], children.at(-1)];
    return ((first?.type === 'text' && /^\s/.test(first.value)) ||
        (last?.type === 'text' && /\s$/.test(last.value)));
}
/** A copy in which the emphasis that the published parser sees in `24 * 60 * 60` is stars again. */
export function withoutFalseEmphasis(node) {
    if (!('children' in node) || !node.children)
        return [node];
    const children = node.children.flatMap(withoutFalseEmphasis);
    const value = MARKERS[node.type];
    if (!value || !hasSpaceInside(node.children))
        return [{ ...node, children }];
    const marker = { type: 'marker', value };
    return [marker, ...children, marker];
}
export const markerHandlers = { marker: ({ value }) => value };
/** Any escape, so that an escaped backslash is never taken for the start of another. */
const ESCAPE = /\\[^]|&#x20;/g;
const DELIMITER_ROW = /\n *\|? *:?-+:? *\|/;
/** Takes back the escapes in a text node's printed form that its author did not need. */
export function withoutNeedlessEscapes(printed, node, inCell) {
    const mayBeBlocks = !node.data?.escapesBlock;
    // The published parser sees no table right under a line of text, such as a footnote's name.
    const isTable = mayBeBlocks && !inCell && DELIMITER_ROW.test(node.value);
    return printed.replace(ESCAPE, (escape, index) => {
        const after = printed.slice(index + escape.length, index + escape.length + 16);
        switch (escape) {
            case '&#x20;':
                // The indentation of bare code in Game Content. Four spaces would start a code block.
                return index === 0 && after.startsWith('   ') ? escape : ' ';
            case '\\[':
                // A footnote or a reference to one. `[1]:` would start a link definition.
                return /^\d+(?:\](?!:)|:)/.test(after) ? '[' : escape;
            case '\\)':
                // The published parser sees no list in `1) Text`.
                return mayBeBlocks ? ')' : escape;
            case '\\|':
                return isTable ? '|' : escape;
            default:
                return escape;
        }
    });
}
