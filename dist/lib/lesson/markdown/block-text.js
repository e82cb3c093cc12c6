import { rawText } from './block.js';
import { Cursor } from './cursor.js';
export const isUnderlined = (heading) => heading.endLine > heading.line;
/** Where a heading's text stands, without its `#` marks or its underline. */
export function headingRange(source, heading) {
    let start = source.offset(heading.line, heading.column);
    let text;
    if (isUnderlined(heading)) {
        text = source.text.slice(start, source.lineEnd(heading.endLine - 1));
    }
    else {
        start += heading.depth;
        text = withoutClosingMarks(source.text.slice(start, source.lineEnd(heading.line)));
    }
    start += text.length - text.trimStart().length;
    return { start, end: start + text.trim().length };
}
function withoutClosingMarks(text) {
    const trimmed = text.trimEnd();
    return trimmed.endsWith('#') ? trimmed.replace(/[ \t]#+$/, '') : text;
}
export const oneLine = (text) => text
    .split('\n')
    .map((line) => line.trim())
    .join(' ')
    .trim();
export function headingText(source, heading) {
    const { start, end } = headingRange(source, heading);
    const text = source.text.slice(start, end);
    return isUnderlined(heading) ? oneLine(text) : text;
}
/** A top-level bullet item's text, without its bullet and the indentation under it. */
export function itemText(source, item) {
    const first = source.line(item.line).slice(item.column + 1);
    if (item.line === item.endLine)
        return first.trim();
    const cursor = new Cursor();
    cursor.reset(source.line(item.line));
    cursor.skipMarker(1);
    const width = item.column + 1 + (cursor.blank || cursor.indent > 4 ? 1 : cursor.indent);
    const below = source.lines.slice(item.line + 1, item.endLine + 1);
    return [first, ...below.map((line) => outdent(line, width))].join('\n').trim();
}
function outdent(line, width) {
    let column = 0;
    let index = 0;
    for (; column < width; index++) {
        if (line[index] === ' ')
            column++;
        else if (line[index] === '\t')
            column += 4 - (column % 4);
        else
            break;
    }
    return ' '.repeat(Math.max(0, column - width)) + line.slice(index);
}
/** Trims a field, but keeps the indentation that makes its first line code. */
export function trimBlocks(text) {
    const trimmed = text.trimStart();
    const lead = text.slice(0, text.length - trimmed.length);
    const indent = lead.slice(lead.lastIndexOf('\n') + 1);
    const isCode = /^(?: {4}| *\t)/.test(indent) && lead.indexOf('\n') < lead.lastIndexOf('\n');
    return ((isCode ? indent : '') + trimmed).trimEnd();
}
export function fenceOf(source, block) {
    if (block.type !== 'code')
        return undefined;
    const opener = source.line(block.line);
    const marks = /^(?:`{3,}|~{3,})/.exec(opener.slice(block.column))?.[0];
    if (!marks || /^(?: {4}| *\t)/.test(opener))
        return undefined;
    const closer = /^ {0,3}(`+|~+)[ \t]*$/.exec(source.line(block.endLine))?.[1];
    return {
        marks,
        info: opener.slice(block.column + marks.length).trim(),
        closed: block.endLine > block.line && closer !== undefined && closer.startsWith(marks),
    };
}
/** A code block's text at any depth, without the line that opens its fence. */
export function codeRange(source, block) {
    const start = source.offset(block.line, block.column);
    const end = source.lineEnd(block.endLine);
    const fenced = /^(?:```|~~~)/.test(rawText(source, block));
    return { start: fenced ? source.lineEnd(block.line) : start, end };
}
