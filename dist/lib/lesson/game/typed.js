import { toString } from 'mdast-util-to-string';
import { findSections, readingOf } from '../grammar.js';
const PRINTED_KEYS = 'value lang meta url title alt label depth ordered start checked'.split(' ');
/**
 * Returns a fingerprint of a node's content. A gap (`???`) counts as plain text, so that the
 * fingerprint stays the same when `remarkEnki` later merges gaps into the surrounding text.
 */
function shapeOf(node) {
    if (node.type === 'text' || node.type === 'questionGap')
        return node.value;
    const fields = node;
    const own = PRINTED_KEYS.map((key) => fields[key] ?? '');
    const children = 'children' in node ? node.children.map(shapeOf).join('') : '';
    return `<${[node.type, ...own].join(' ').trimEnd()}>${children}</>`;
}
/**
 * Stores the original text on each block in the `## Game Content` section. Call this right after
 * parsing `source`, before the section nodes are built.
 */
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
/**
 * Returns a block's original lines, including the blank lines under it. Returns `undefined` if the
 * block was edited or built by hand.
 */
export function typedText(block) {
    const typed = block.data?.typed;
    return typeof typed?.text === 'string' && typed.shape === shapeOf(block) ? typed.text : undefined;
}
