/** Finds the code, HTML, images and link targets of inline text, as remark-parse does. */
import { decodeString } from 'micromark-util-decode-string';
import { normalizeIdentifier } from 'micromark-util-normalize-identifier';
const SPECIAL = /\\[!-/:-@[-`{-~]|`+|<|!?\[|\]/g;
const BACKTICKS = /`+/g;
const SPACE = String.raw `[ \t\n]`;
const HOST_PART = String.raw `[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?`;
const WEB_AUTOLINK = /<[a-z][a-z\d+.-]{1,31}:[!-;=?-~\x80-\uffff]*>/iy;
const EMAIL_AUTOLINK = new RegExp(String.raw `<[#-'*+\--9=?a-z^-~]+@${HOST_PART}(?:\.${HOST_PART})*>`, 'iy');
const VALUE = String.raw `"[^"]*"|'[^']*'|[^ \t\n"'=<>\x60][^ \t\n"'=<>\x60/]*`;
const ATTRIBUTE = String.raw `${SPACE}+[a-z_:][\w.:-]*(?:${SPACE}*=${SPACE}*(?:${VALUE}))?`;
const TAG = new RegExp(String.raw `<[a-z][a-z\d-]*(?:${ATTRIBUTE})*${SPACE}*/?>|</[a-z][a-z\d-]*${SPACE}*>`, 'iy');
/** Matches an HTML comment, a processing instruction, a CDATA section or a declaration. */
const OTHER_HTML = /<!(?=--)[^]*?-->|<\?[^]*?\?>|<!\[CDATA\[[^]*?\]\]>|<![A-Za-z][^>]*>/y;
const SPACES = new RegExp(`${SPACE}*`, 'y');
const ENCLOSED_ADDRESS = /<(?:[^<>\\\n]|\\[^\n])*>/y;
const TITLE = /"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'|\((?:[^)\\]|\\[^])*\)/y;
const LABEL = /\[(?:[^[\]\\]|\\[^]){0,999}\]/y;
/** remark-parse allows this many nested round brackets in a link's address. */
const MOST_OPEN = 32;
function endOf(pattern, text, from) {
    pattern.lastIndex = from;
    return pattern.test(text) ? pattern.lastIndex : undefined;
}
function codeAt(text, start, length) {
    BACKTICKS.lastIndex = start + length;
    for (let run; (run = BACKTICKS.exec(text));) {
        if (run[0].length === length)
            return { kind: 'code', start, end: BACKTICKS.lastIndex };
    }
    return undefined;
}
function angledAt(text, start) {
    const web = endOf(WEB_AUTOLINK, text, start);
    const link = web ?? endOf(EMAIL_AUTOLINK, text, start);
    if (link) {
        const url = (web ? '' : 'mailto:') + text.slice(start + 1, link - 1);
        return { kind: 'target', start, end: link, url, address: { start, end: link } };
    }
    const end = endOf(TAG, text, start) ?? endOf(OTHER_HTML, text, start);
    return end ? { kind: 'html', start, end } : undefined;
}
function bareAddressEnd(text, from) {
    let open = 0;
    let index = from;
    for (; text.charCodeAt(index) > 32 && text[index] !== '\x7f'; index++) {
        const character = text[index];
        if (character === '\\' && /[()\\]/.test(text[index + 1] ?? ''))
            index++;
        else if (character === '(' && ++open > MOST_OPEN)
            return undefined;
        else if (character === ')' && open-- === 0)
            return index;
    }
    return open === 0 ? index : undefined;
}
/** Reads the `(address "title")` part of a link, starting at the round bracket at `open`. */
function addressAt(text, open) {
    const start = endOf(SPACES, text, open + 1);
    const isEnclosed = text[start] === '<';
    const end = isEnclosed ? endOf(ENCLOSED_ADDRESS, text, start) : bareAddressEnd(text, start);
    if (end === undefined)
        return undefined;
    let close = endOf(SPACES, text, end);
    if (close > end)
        close = endOf(SPACES, text, endOf(TITLE, text, close) ?? close);
    if (text[close] !== ')')
        return undefined;
    const typed = isEnclosed ? text.slice(start + 1, end - 1) : text.slice(start, end);
    return { end: close + 1, url: decodeString(typed), address: { start, end } };
}
/**
 * Reads a reference link, `[name][label]`, `[name][]` or `[name]`, if its label is defined. `open`
 * and `close` are the offsets of the brackets around the name.
 */
function referenceAt(text, open, close, defined) {
    const end = text[close + 1] === '[' ? endOf(LABEL, text, close + 1) : close + 1;
    if (end === undefined)
        return undefined;
    const label = text.slice(close + 2, end - 1) || text.slice(open + 1, close);
    return defined.has(normalizeIdentifier(label)) ? { end } : undefined;
}
/**
 * Finds the spans in inline text. `defined` holds the normalized labels of the file's link
 * definitions.
 */
export function scanSpans(typed, defined) {
    const text = typed.replaceAll('\0', '\ufffd');
    const spans = [];
    const openers = [];
    /** Links cannot nest, so a `[` that stands before a finished link cannot open another. */
    let lastLink = -1;
    function closedAt(close) {
        const start = openers.pop();
        if (start === undefined)
            return undefined;
        const isImage = text[start] === '!';
        if (!isImage && start < lastLink)
            return undefined;
        const target = (text[close + 1] === '(' ? addressAt(text, close + 1) : undefined) ??
            (defined.size > 0 ? referenceAt(text, start + Number(isImage), close, defined) : undefined);
        if (!target)
            return undefined;
        const label = { start: start + (isImage ? 2 : 1), end: close };
        if (!isImage) {
            lastLink = start;
            return { kind: 'target', start: close, label, ...target };
        }
        while (spans.length > 0 && spans.at(-1).start > start)
            spans.pop();
        return { kind: 'image', start, end: target.end, label, address: target.address };
    }
    SPECIAL.lastIndex = 0;
    for (let match; (match = SPECIAL.exec(text));) {
        const { 0: mark, index } = match;
        let span;
        if (mark[0] === '`')
            span = codeAt(text, index, mark.length);
        else if (mark === '<')
            span = angledAt(text, index);
        else if (mark === ']')
            span = closedAt(index);
        else if (mark[0] !== '\\')
            openers.push(index);
        if (span) {
            spans.push(span);
            SPECIAL.lastIndex = span.end;
        }
    }
    return spans;
}
