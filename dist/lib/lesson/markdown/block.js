const moved = ({ start, end }, by) => ({ start: start + by, end: end + by });
export const movedSpan = (span, by) => ({
    ...span,
    ...moved(span, by),
    label: span.label && moved(span.label, by),
    address: span.address && moved(span.address, by),
});
export function makeBlock(type, line, column) {
    return {
        type,
        line,
        column,
        endLine: line,
        depth: 0,
        ordered: false,
        fence: undefined,
        children: [],
    };
}
export const hasInlineContent = ({ type }) => type === 'paragraph' || type === 'heading' || type === 'table';
const isContainer = ({ type }) => type === 'list' || type === 'listItem' || type === 'blockquote';
/** The blocks at any depth that hold no other block, in source order. */
export function leavesOf(blocks, leaves = []) {
    for (let index = 0; index < blocks.length; index++) {
        const block = blocks[index];
        if (isContainer(block))
            leavesOf(block.children, leaves);
        else
            leaves.push(block);
    }
    return leaves;
}
export const rangeOf = (source, block) => ({
    start: source.offset(block.line, block.column),
    end: source.lineEnd(block.endLine),
});
export const rawText = (source, block) => source.text.slice(source.offset(block.line, block.column), source.lineEnd(block.endLine));
/** Returns one flag for each line, which is 1 if the line is part of a code block. */
export function codeLines(source, blocks) {
    const flags = new Uint8Array(source.lines.length);
    for (const leaf of leavesOf(blocks)) {
        if (leaf.type === 'code')
            flags.fill(1, leaf.line, leaf.endLine + 1);
    }
    return flags;
}
