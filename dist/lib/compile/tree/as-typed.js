const MARKERS = { emphasis: '*', strong: '**' };
function hasSpaceInside(children) {
    const [first, last] = [children[0], children.at(-1)];
    return ((first?.type === 'text' && /^\s/.test(first.value)) ||
        (last?.type === 'text' && /\s$/.test(last.value)));
}
/**
 * Enki's published parser reads the stars in `24 * 60 * 60` as emphasis. This returns a copy of the
 * node in which such emphasis is plain stars again.
 */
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
/**
 * Matches every escape, including `\\`, so that an escaped backslash is never mistaken for the
 * start of another escape.
 */
const ESCAPE = /\\[^]|&#x20;/g;
const DELIMITER_ROW = /\n *\|? *:?-+:? *\|/;
/** Removes the escapes that the printer added to a text node but that the author did not need. */
export function withoutNeedlessEscapes(printed, node, inCell) {
    const mayBeBlocks = !node.data?.escapesBlock;
    // The syntax tree may come from Enki's older parser, which gives a table as plain text if it is directly
    // under another line. The author meant a table, and escaped pipes would stop the app from drawing one.
    const isTable = mayBeBlocks && !inCell && DELIMITER_ROW.test(node.value);
    return printed.replace(ESCAPE, (escape, index) => {
        const after = printed.slice(index + escape.length, index + escape.length + 16);
        switch (escape) {
            case '&#x20;':
                // The escape becomes a space again, because a game may use leading spaces to indent code that
                // has no fence. Four leading spaces would start a code block, so in that case the first stays
                // escaped.
                return index === 0 && after.startsWith('   ') ? escape : ' ';
            case '\\[':
                // The bracket of `[1]` or `[1: Name]` needs no escape. `[1]:` keeps its escape, because it
                // would start a link definition.
                return /^\d+(?:\](?!:)|:)/.test(after) ? '[' : escape;
            case '\\)':
                // Enki's published parser does not read `1) Text` as a list, so the author typed no escape.
                return mayBeBlocks ? ')' : escape;
            case '\\|':
                return isTable ? '|' : escape;
            default:
                return escape;
        }
    });
}
