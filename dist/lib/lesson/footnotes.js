import { codeLines } from './markdown/block.js';
const LABEL_START = /^( {0,3})\[(\d+):/;
export function footnoteLabel(line) {
    const opening = LABEL_START.exec(line);
    if (!opening)
        return undefined;
    const from = opening[0].length;
    const close = closingBracket(line, from);
    if (close < 0)
        return undefined;
    return {
        number: opening[2],
        name: line.slice(from, close),
        start: opening[1].length,
        end: close + 1,
    };
}
/**
 * Finds the `]` that ends a footnote's label. Brackets in the name are skipped if they are paired,
 * escaped or inside backticks.
 */
function closingBracket(line, from) {
    const parts = /\\.|`[^`]*`|[[\]]/g;
    parts.lastIndex = from;
    let open = 1;
    for (let part; (part = parts.exec(line));) {
        if (part[0] === '[')
            open++;
        else if (part[0] === ']' && --open === 0)
            return part.index;
    }
    return line.indexOf(']', from);
}
export function readFootnotes(source, blocks) {
    const last = blocks.at(-1)?.endLine;
    if (last === undefined)
        return [];
    const isCode = codeLines(source, blocks);
    const footnotes = [];
    let end = source.offset(last + 1);
    for (let line = last; line >= blocks[0].line; line--) {
        const label = isCode[line] ? undefined : footnoteLabel(source.line(line));
        if (!label)
            continue;
        const text = source.text.slice(source.offset(line, label.end), end);
        const { number, name, start } = label;
        footnotes.push({ number, name, start, end: label.end, line, text });
        end = source.offset(line);
    }
    return footnotes.reverse();
}
