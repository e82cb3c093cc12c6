import { normalizeIdentifier } from 'micromark-util-normalize-identifier';
import { movedSpan, rawText } from './block.js';
import { scanSpans } from './inline.js';
import { scanBlocks } from './scanner.js';
import { tableCells } from './syntax.js';
/** Scans the blocks immediately, but scans inline text only when a rule asks for it. */
export function fastReader(source, firstLine) {
    const { blocks, labels, columns } = scanBlocks(source, firstLine);
    const defined = new Set(labels.map(normalizeIdentifier));
    const spansOfRun = (text, offset) => scanSpans(text, defined).map((span) => movedSpan(span, offset));
    // The spans are cached, because several rules may ask about the same block.
    let read;
    function spans(leaf) {
        read ??= new Map();
        if (!read.has(leaf))
            read.set(leaf, spansOfLeaf(leaf));
        return read.get(leaf);
    }
    function spansOfLeaf(leaf) {
        const text = withoutQuoteMarkers(source, leaf, columns);
        let offset = source.offset(leaf.line, leaf.column);
        if (leaf.type !== 'table')
            return spansOfRun(text, offset);
        return text.split('\n').flatMap((row) => {
            const rowStart = offset;
            offset += row.length + 1;
            return tableCells(row, 0).flatMap(({ start, end }) => spansOfRun(row.slice(start, end), rowStart + start));
        });
    }
    return { blocks, spans };
}
/**
 * Returns a block's text with the `>` quote markers of its continuation lines replaced by spaces.
 */
function withoutQuoteMarkers(source, leaf, columns) {
    const text = rawText(source, leaf);
    if (leaf.line === leaf.endLine || !text.includes('>'))
        return text;
    return text
        .split('\n')
        .map((line, row) => row === 0 ? line : line.slice(columns[leaf.line + row]).padStart(line.length))
        .join('\n');
}
