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
export function outdent(line, width) {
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
/**
 * Trims white space from both ends. If the text starts with a blank line and then an indented code
 * block, the indentation of that block is kept.
 */
export function trimBlocks(text) {
    const trimmed = text.trimStart();
    const lead = text.slice(0, text.length - trimmed.length);
    const indent = lead.slice(lead.lastIndexOf('\n') + 1);
    const isCode = /^(?: {4}| *\t)/.test(indent) && lead.indexOf('\n') < lead.lastIndexOf('\n');
    return ((isCode ? indent : '') + trimmed).trimEnd();
}
/** Returns the range of a code block's content, without the fence lines. */
export function codeRange(source, { line, column, endLine, fence }) {
    const start = fence ? source.lineEnd(line) : source.offset(line, column);
    return { start, end: source.lineEnd(fence?.closed ? endLine - 1 : endLine) };
}
/**
 * Returns the range of the language name after an opening fence. The range is empty if there is no
 * name.
 */
export function languageRange(source, { line, column, fence }) {
    const { marks, language } = fence;
    const start = source.offset(line, source.line(line).indexOf(language, column + marks.length));
    return { start, end: start + language.length };
}
const DEFINITION = /^(\[((?:[^\]\\]|\\[^])+)\]:[\s>]*)(<[^>]*>|\S+)/;
/** The parts of a link definition: `[label]: address "title"`. */
export function definitionParts(source, block) {
    const [, lead = '', label = '', address = ''] = DEFINITION.exec(rawText(source, block)) ?? [];
    const start = source.offset(block.line, block.column) + lead.length;
    return { label, address: { start, end: start + address.length } };
}
