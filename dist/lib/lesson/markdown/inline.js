const SPECIAL = /\\[!-/:-@[-`{-~]|`+|<|!?\[|\]/g;
const BACKTICKS = /`+/g;
const PLAIN_TAG = /<\/?[a-z][a-z\d-]*>/iy;
const PLAIN_DESTINATION = /\([!#-%'*-;=?-[\]-~]*\)/y;
function closingBackticks(text, from, length) {
    BACKTICKS.lastIndex = from;
    for (let run; (run = BACKTICKS.exec(text));) {
        if (run[0].length === length)
            return BACKTICKS.lastIndex;
    }
    return undefined;
}
/**
 * The spans of inline text that holds only code, bare tags and plain links. Anything harder
 * gives `undefined`, and is left to remark-parse.
 */
export function scanSpans(text, hasDefinitions) {
    const spans = [];
    const brackets = [];
    SPECIAL.lastIndex = 0;
    for (let match; (match = SPECIAL.exec(text));) {
        const mark = match[0];
        const start = match.index;
        let span;
        if (mark[0] === '`') {
            const end = closingBackticks(text, start + mark.length, mark.length);
            if (end)
                span = { kind: 'code', start, end };
        }
        else if (mark === '<') {
            PLAIN_TAG.lastIndex = start;
            if (PLAIN_TAG.test(text))
                span = { kind: 'html', start, end: PLAIN_TAG.lastIndex };
            else if (text[start + 1] !== ' ' && text.includes('>', start))
                return undefined;
        }
        else if (mark === '[' || mark === '![') {
            if (hasDefinitions)
                return undefined;
            brackets.push(start);
        }
        else if (mark === ']') {
            const open = brackets.pop();
            if (open === undefined || text[start + 1] !== '(')
                continue;
            PLAIN_DESTINATION.lastIndex = start + 1;
            if (brackets.length > 0 || !PLAIN_DESTINATION.test(text))
                return undefined;
            const end = PLAIN_DESTINATION.lastIndex;
            if (text[open] === '!') {
                while (spans.length > 0 && spans.at(-1).start > open)
                    spans.pop();
                span = { kind: 'image', start: open, end };
            }
            else {
                span = { kind: 'target', start, end, url: text.slice(start + 2, end - 1) };
            }
        }
        if (span) {
            spans.push(span);
            SPECIAL.lastIndex = span.end;
        }
    }
    return spans;
}
