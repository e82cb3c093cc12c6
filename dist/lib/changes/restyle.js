/**
 * Rewrites Markdown in one fixed style, with each paragraph on one line. Two texts then differ only
 * where a learner sees a difference, so both the comparison and the report can treat them as plain text.
 */
import { decodeString } from 'micromark-util-decode-string';
import { normalizeIdentifier } from 'micromark-util-normalize-identifier';
import { referencesIn } from '../lesson/footnote-references.js';
import { headingText, outdent } from '../lesson/markdown/block-text.js';
import { rawText } from '../lesson/markdown/block.js';
import { Cursor } from '../lesson/markdown/cursor.js';
import { markRuns } from '../lesson/markdown/emphasis.js';
import { scanSpans } from '../lesson/markdown/inline.js';
import { withMasks } from '../lesson/markdown/prose.js';
import { scanBlocks } from '../lesson/markdown/scanner.js';
import { tableCells } from '../lesson/markdown/syntax.js';
import { shownText, STRUCK_OUT } from '../lesson/shown.js';
import { Source } from '../lesson/source.js';
import { backticksAround, fenced } from '../text/fence.js';
export const NO_TARGETS = { footnotes: new Set(), links: new Set() };
const CODE_INDENT = 4;
const BREAK = /(?:(?<! ) {2,}|\\|\n)\n+/g;
const MAY_HOLD_MARKUP = /[`*_~[\]<&\\\n]/;
/**
 * Matches the characters in plain text that we escape with a backslash, because they would otherwise be read
 * as markup.
 */
const LIKE_MARKUP = /[`~](?<=`|~~)|~(?=~)|\\(?![\w ])|(?<! )\*|\*(?! )|(?<![\p{L}\p{N}_])_|_(?![\p{L}\p{N}_])|\](?=\()|<(?=[a-z/!?])|&(?=#?\w+;)/giu;
const LIKE_BLOCK_START = /^(?=(?:#{1,6}|-)(?: |$)|>|---$)|(?=\.(?: |$))(?<=^\d{1,9})/gm;
/** Removes what a learner cannot see in code: white space at the ends of lines, and blank lines at the end. */
export const visibleCode = (code) => code
    .split('\n')
    .map((line) => line.trimEnd())
    .join('\n')
    .trimEnd();
const unwrapped = (text) => text.replace(/[ \t\n]+/g, ' ');
function plainText(typed, { footnotes, links }) {
    return unwrapped(decodeString(typed))
        .replace(LIKE_MARKUP, '\\$&')
        .replace(/\[(?:(\d+)\])?/g, (bracket, number) => links.size > 0 || footnotes.has(Number(number)) ? `\\${bracket}` : bracket);
}
function codeSpan(typed) {
    const code = shownText(typed.replaceAll('\n', ' '));
    const [marks, pad] = [backticksAround(code, 1), /^`|`$|^ (?=.* $) *\S/.test(code) ? ' ' : ''];
    return marks + pad + code + pad + marks;
}
function markupOfSpan(text, { kind, start, end, label, address }) {
    const typed = text.slice(start, end);
    if (kind === 'code')
        return [{ start, end, text: codeSpan(typed) }];
    if (!label)
        return [{ start, end, text: unwrapped(typed) }];
    const opener = { start: label.start - 1, end: label.start, text: '[' };
    if (!address)
        return [opener, { start: label.end, end, text: text.slice(label.end, end) }];
    const url = decodeString(text.slice(address.start, address.end).replace(/^<(.*)>$/, '$1'));
    const title = decodeString(text.slice(address.end, end - 1).trim()).slice(1, -1);
    if (kind === 'target' && !title && url.includes('://') && text.slice(label.start, start) === url)
        return [{ start: opener.start, end, text: `<${url}>` }];
    return [opener, { start: label.end, end, text: `](${url}${title && ` "${title}"`})` }];
}
/** Rewrites a run of emphasis marks with stars. The underscores in `*_a_*` stay, because `**a**` would be bold. */
function markupOfRun({ start, marks, spare, canClose }, at, runs) {
    const touches = (other) => other?.marks === '*' && Math.abs(other.start - start) === 1;
    const isNested = marks === '_' && [runs[at - 1], runs[at + 1]].some(touches);
    const text = (isNested ? '_' : '*').repeat(marks.length - spare);
    const from = canClose ? start : start + spare;
    return text ? [{ start: from, end: from + text.length, text }] : [];
}
/**
 * Restyles inline text such as a headline or an answer, where a leading `1.` or `#` does not start a list or
 * a heading.
 */
export function restyledInline(typed, targets = NO_TARGETS) {
    const text = typed.trim().replace(/\n[ \t]+/g, '\n');
    if (!MAY_HOLD_MARKUP.test(text))
        return unwrapped(text);
    const spans = scanSpans(text, targets.links);
    const prose = withMasks(text, spans);
    const markups = [
        ...spans.flatMap((span) => markupOfSpan(text, span)),
        ...markRuns(prose).flatMap(markupOfRun),
        ...[...prose.matchAll(STRUCK_OUT)].flatMap(({ 0: struck, index }) => [index, index + struck.length - 2].map((start) => ({ start, end: start + 2, text: '~~' }))),
        ...Array.from(prose.matchAll(BREAK), ({ 0: typed, index: start }) => ({
            start,
            end: start + typed.length,
            text: '\n',
        })),
        ...referencesIn(text, 0, spans).map((each) => ({ ...each, text: `[${each.number}]` })),
    ].sort((a, b) => a.start - b.start);
    let [restyled, from] = ['', 0];
    for (const { start, end, text: markup } of markups) {
        if (start < from)
            continue;
        restyled += plainText(text.slice(from, start), targets) + markup;
        from = end;
    }
    return restyled + plainText(text.slice(from), targets);
}
const linesOf = ({ lines }, { line, endLine }) => lines.slice(line, endLine + 1);
function codeBlock(source, block) {
    const { fence, column } = block;
    const lines = linesOf(source, block).slice(fence ? 1 : 0, fence?.closed ? -1 : undefined);
    const code = lines.map((line) => outdent(line, fence ? column : CODE_INDENT)).join('\n');
    return fenced(fence?.info ?? '', [visibleCode(code)]);
}
function table(source, block, targets) {
    const rows = linesOf(source, block).map((line, row) => tableCells(line.trim(), 0).map(({ start, end }) => {
        const cell = line.trim().slice(start, end).trim();
        if (row === 1)
            return cell.replace(/-+/, '---');
        return restyledInline(cell, targets).replace(/(?<!\\)\|/g, '\\|');
    }));
    return rows.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
const quotedText = (lines) => lines.map((line) => line.replace(/^ {0,3}> ?/, '')).join('\n');
function itemText([first, ...below]) {
    const marker = /^\s*\S+/.exec(first)[0];
    const cursor = new Cursor();
    cursor.reset(first);
    cursor.skipMarker(marker.trim().length);
    const width = marker.length + (cursor.blank || cursor.indent > CODE_INDENT ? 1 : cursor.indent);
    const lines = [' '.repeat(marker.length) + first.slice(marker.length), ...below];
    return lines.map((line) => outdent(line, width)).join('\n');
}
/** Markdown ignores every number of a list but the first, so all items are written with the first number. */
function list(source, block, targets) {
    const marker = block.ordered ? `${parseInt(source.line(block.line))}. ` : '- ';
    const items = block.children.map((item) => restyled(itemText(linesOf(source, item)), targets));
    const indent = ' '.repeat(marker.length);
    return items.map((item) => marker + item.replace(/\n(?!\n)/g, `\n${indent}`)).join('\n');
}
/**
 * Restyles a top-level block. Nested blocks get here too, because the text of a list item or a quote is
 * parsed again without its markers.
 */
function restyledBlock(source, block, targets) {
    switch (block.type) {
        case 'paragraph':
            return restyledInline(rawText(source, block), targets).replace(LIKE_BLOCK_START, '\\');
        case 'heading':
            return `${'#'.repeat(block.depth)} ${restyledInline(headingText(source, block), targets)}`;
        case 'thematicBreak':
            return '---';
        case 'code':
            return codeBlock(source, block);
        case 'table':
            return table(source, block, targets);
        case 'list':
            return list(source, block, targets);
        case 'blockquote':
            return restyled(quotedText(linesOf(source, block)), targets).replace(/^/gm, '> ');
        case 'definition':
            return unwrapped(rawText(source, block)).trim();
        case 'html':
        case 'listItem':
            return visibleCode(rawText(source, block));
    }
}
export function restyled(markdown, outer = NO_TARGETS) {
    const source = new Source(markdown);
    const { blocks, labels } = scanBlocks(source, 0);
    const links = new Set([...outer.links, ...labels.map(normalizeIdentifier)]);
    return blocks.map((block) => restyledBlock(source, block, { ...outer, links })).join('\n\n');
}
