import { withoutComments } from '../comments.js';
import { Document } from '../document.js';
import { rememberTypedGame } from '../game/typed.js';
import { withLinks } from '../links.js';
import { fastReader } from '../markdown/fast-reader.js';
import { fenceLine } from '../markdown/fence.js';
import { applyEdits, Source } from '../source.js';
import { walk } from './walk.js';
/**
 * The source position at which each line of a code block starts. It is recorded while parsing,
 * because mdast nodes do not keep it.
 */
export const codeLineStarts = new WeakMap();
/**
 * Reads the text without its HTML comments, as `compile` does. `locate` maps positions back to the original
 * text. Those positions count the comments and the original line ends, but not a byte-order mark.
 */
function readDocument(text, kind) {
    const lineEnds = text.replace(/^\ufeff+/, '').matchAll(/\r\n?|\n/g);
    const offsets = [0, ...Array.from(lineEnds, (end) => end.index + end[0].length)];
    let origins = offsets.map((_, line) => line);
    const document = withoutComments(new Document(new Source(text), kind, fastReader), (edits) => {
        origins = applyEdits(origins, edits, ({ line, insert }) => insert.map(() => origins[line]));
    });
    const locate = (line, column) => {
        const origin = origins[line] ?? 0;
        return { line: origin + 1, column: column + 1, offset: offsets[origin] + column };
    };
    return { document, locate };
}
function noteLineStarts(code, source, locate) {
    const { line, column } = code.position.start;
    const isFenced = fenceLine(source.line(line - 1).slice(column - 1)) !== undefined;
    const starts = code.value.split('\n').map((text, row) => {
        const at = Math.min(line - (isFenced ? 0 : 1) + row, source.lines.length - 1);
        return locate(at, Math.max(0, source.line(at).length - text.length));
    });
    codeLineStarts.set(code, { value: code.value, starts });
}
function yamlNode({ source, yaml }, locate) {
    if (!yaml)
        return [];
    const { text, data, fault, fences } = yaml;
    return [
        {
            type: 'yaml',
            value: text.replace(/\n$/, ''),
            data: fault ? { fault: fault.reason } : { parsedValue: withLinks(data) },
            position: {
                start: locate(fences.open, 0),
                end: locate(fences.close, source.line(fences.close).length),
            },
        },
    ];
}
/**
 * Parses text with `parseMarkdown`, and handles front matter and comments in the same way as
 * `compile`.
 */
export function readTree(text, kind, parseMarkdown) {
    const { document, locate } = readDocument(text, kind);
    const { source, frontMatter } = document;
    const bodyStart = frontMatter ? source.lineEnd(frontMatter.close) : 0;
    const root = parseMarkdown(source.text.slice(0, bodyStart).replace(/[^\n]/g, ' ') + source.text.slice(bodyStart));
    if (kind === 'lesson')
        rememberTypedGame(root, source);
    const located = ({ line, column }) => locate(line - 1, column - 1);
    walk(root, (node) => {
        if (!node.position)
            return;
        if (node.type === 'code')
            noteLineStarts(node, source, locate);
        node.position = { start: located(node.position.start), end: located(node.position.end) };
    });
    root.children.unshift(...yamlNode(document, locate));
    return root;
}
