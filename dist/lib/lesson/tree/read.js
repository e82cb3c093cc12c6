import { findFrontMatter } from '../front-matter.js';
import { withLinks } from '../links.js';
import { Source } from '../source.js';
import { YamlBlock } from '../yaml/block.js';
import { walk } from './walk.js';
/** Where each line of a code block starts, which only the text can tell. */
export const codeLineStarts = new WeakMap();
/** Parses text with `parseMarkdown`, taking the front matter as every other route takes it. */
export function readTree(text, hasFrontMatter, parseMarkdown) {
    const source = new Source(text);
    // Offsets point into the text as given, with its own line ends and without a byte-order mark.
    const bare = text.replace(/^\ufeff+/, '');
    const offsets = [
        0,
        ...Array.from(bare.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length),
    ];
    const point = (line, column) => ({
        line: line + 1,
        column: column + 1,
        offset: offsets[line] + column,
    });
    const fences = hasFrontMatter ? findFrontMatter(source) : undefined;
    const end = fences && point(fences.close, source.line(fences.close).length);
    const bodyStart = end?.offset ?? 0;
    const root = parseMarkdown(bare.slice(0, bodyStart).replace(/[^\r\n]/g, ' ') + bare.slice(bodyStart));
    walk(root, (node) => {
        if ('value' in node && node.value)
            node.value = node.value.replace(/\r\n?/g, '\n');
        if (node.type !== 'code' || !node.position)
            return;
        const { start } = node.position;
        const first = start.line -
            (/^(?:```|~~~)/.test(source.line(start.line - 1).slice(start.column - 1)) ? 0 : 1);
        const starts = node.value.split('\n').map((code, row) => {
            const line = Math.min(first + row, source.lines.length - 1);
            return point(line, Math.max(0, source.line(line).length - code.length));
        });
        codeLineStarts.set(node, { value: node.value, starts });
    });
    if (fences && end) {
        const { text: value, data, fault } = new YamlBlock(source, fences);
        const yaml = {
            type: 'yaml',
            value: value.replace(/\n$/, ''),
            data: fault ? { fault: fault.reason } : { parsedValue: withLinks(data) },
            position: { start: point(fences.open, 0), end },
        };
        root.children.unshift(yaml);
    }
    return root;
}
