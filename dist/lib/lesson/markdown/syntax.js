export const THEMATIC_BREAK = /([-*_])[ \t]*(?:\1[ \t]*){2,}$/y;
export const ATX_HEADING = /#{1,6}(?=[ \t]|$)/y;
export const SETEXT_UNDERLINE = /(?:-+|=+)[ \t]*$/y;
export const LIST_MARKER = /(?:[-+*]|\d{1,9}[.)])(?=[ \t]|$)/y;
export const TABLE_DELIMITER = /(?=.*[|:])(?:\|[ \t]*)?:?-+:?[ \t]*(?:\|[ \t]*:?-+:?[ \t]*)*(?:\|[ \t]*)?$/y;
const BLOCK_TAGS = 'address article aside base basefont blockquote body caption center col colgroup dd details ' +
    'dialog dir div dl dt fieldset figcaption figure footer form frame frameset h[1-6] head header ' +
    'hr html iframe legend li link main menu menuitem nav noframes ol optgroup option p param ' +
    'search section summary table tbody td tfoot th thead title tr track ul';
const BARE_VALUE = String.raw `[ \t]*=[ \t]*(?:[^ \t"'=<>\x60/]+|(?=/))`;
const QUOTED_VALUE = String.raw `[ \t]*=[ \t]*(?:'[^']*'|"[^"]*")`;
const ATTRIBUTE = String.raw `[ \t]+[a-z_:][\w.:-]*(?:${BARE_VALUE})*(?:${QUOTED_VALUE})?`;
export const LONE_TAG = new RegExp(String.raw `(?:<[a-z][a-z\d-]*(?:${ATTRIBUTE})*[ \t]*/?>|</[a-z][a-z\d-]*[ \t]*>)[ \t]*$`, 'iy');
export const HTML_KINDS = [
    {
        start: /<(?:pre|script|style|textarea)(?=[ \t>]|$)/iy,
        end: /<\/(?:pre|script|style|textarea)>/i,
    },
    { start: /<!--/y, end: /-->/ },
    { start: /<\?/y, end: /\?>/ },
    { start: /<![a-z]/iy, end: />/ },
    { start: /<!\[CDATA\[/y, end: /\]\]>/ },
    {
        start: new RegExp(`</?(?:${BLOCK_TAGS.replaceAll(' ', '|')})(?=[ \\t>]|/>|$)`, 'iy'),
    },
    { start: LONE_TAG },
];
/** The cells of a table row that starts at `from`, with the white space around their text. */
export function tableCells(row, from) {
    const cells = [];
    let start = row[from] === '|' ? from + 1 : from;
    for (let index = start; index < row.length; index++) {
        if (row[index] === '\\')
            index++;
        else if (row[index] === '|') {
            cells.push({ start, end: index });
            start = index + 1;
        }
    }
    if (/[^ \t]/.test(row.slice(start)))
        cells.push({ start, end: row.length });
    return cells;
}
const LABEL = /\[((?:[^[\]\\]|\\[^]){1,999})\]:[ \t]*\n?/y;
const ENCLOSED_DESTINATION = /<(?:[^<>\\\n]|\\[^\n])*>/y;
const TITLE = /(?:[ \t]*\n|[ \t]+)(?:"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'|\((?:[^)\\]|\\[^])*\))[ \t]*(?=\n|$)/y;
const LINE_REST = /[ \t]*(?=\n|$)/y;
function endOf(pattern, text, from) {
    pattern.lastIndex = from;
    return pattern.test(text) ? pattern.lastIndex : undefined;
}
function destinationEnd(text, from) {
    if (text[from] === '<')
        return endOf(ENCLOSED_DESTINATION, text, from);
    let open = 0;
    let index = from;
    for (; text.charCodeAt(index) > 32 && text[index] !== '\x7f'; index++) {
        const character = text[index];
        if (character === '\\' && /[()\\]/.test(text[index + 1] ?? ''))
            index++;
        else if (character === '(')
            open++;
        else if (character === ')' && open-- === 0)
            return undefined;
    }
    return index > from && open === 0 ? index : undefined;
}
/**
 * Reads the link definition that starts at `from`. `text` is a paragraph with the indentation of
 * its lines removed.
 */
export function definitionAt(text, from) {
    LABEL.lastIndex = from;
    const label = LABEL.exec(text)?.[1];
    if (label === undefined || !/[^ \t\n]/.test(label))
        return undefined;
    const destination = destinationEnd(text, LABEL.lastIndex);
    if (destination === undefined)
        return undefined;
    const end = endOf(TITLE, text, destination) ?? endOf(LINE_REST, text, destination);
    return end === undefined ? undefined : { label, end };
}
