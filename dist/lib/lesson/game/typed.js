import { toString } from 'mdast-util-to-string';
import { findSections, readingOf } from '../grammar.js';
const PRINTED_KEYS = 'value lang meta url title alt label depth ordered start checked'.split(' ');
/** All that a node says. A gap counts as text, because the plugin joins the two after parsing. */
function shapeOf(node) {
    if (node.type === 'text' || node.type === 'questionGap')
        return node.value;
    const fields = node;
    const own = PRINTED_KEYS.map((key) => fields[key] ?? '');
    const children = 'children' in node ? node.children.map(shapeOf).join('') : '';
    return `<${[node.type, ...own].join(' ').trimEnd()}>${children}</>`;
}
/** For a tree that has just been parsed from `source`, and has no section nodes yet. */
export function rememberTypedGame(root, source) {
    for (const { name, blocks } of findSections(root.children, toString).sections) {
        if (readingOf(name) !== 'game')
            continue;
        blocks.forEach((block, index) => {
            const { start, end } = block.position;
            const next = blocks[index + 1]?.position.start.line ?? end.line + 1;
            const text = `${source.slice(start.line - 1, Math.min(next - 1, source.lines.length) - 1)}\n`;
            block.data = { ...block.data, typed: { text, shape: shapeOf(block) } };
        });
    }
}
/** A block's lines, with the blank ones under it, unless it has been edited or was never parsed. */
export function typedText(block) {
    const typed = block.data?.typed;
    return typeof typed?.text === 'string' && typed.shape === shapeOf(block) ? typed.text : undefined;
}
