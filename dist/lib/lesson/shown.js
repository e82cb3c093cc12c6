/** Works out the text that a learner sees once the Markdown of an answer or a title is rendered. */
import { decodeString } from 'micromark-util-decode-string';
import { LIMITS } from './limits.js';
import { markRuns } from './markdown/emphasis.js';
import { closesFence, fenceLine } from './markdown/fence.js';
import { scanSpans } from './markdown/inline.js';
import { MASK, withMasks } from './markdown/prose.js';
const MAY_HOLD_MARKUP = /[`*_~[<&\\\n]/;
const PLAIN_CODE = /^`[^`\s](?:[^`\n]*[^`\s])?`$/;
export const STRUCK_OUT = /(?<!~)~~(?![~\s]).*?(?<![~\s])~~(?!~)/gs;
/**
 * Matches invisible characters. The zero-width joiner (U+200D) is left out, because it changes how
 * emoji look.
 */
const NO_WIDTH = /[\u00ad\u200b\u200e\u200f\u2060\ufeff]/g;
const NO_DEFINITIONS = new Set();
const hidden = (start, length) => ({
    start,
    end: start + length,
    shown: '',
});
/** If `text` is a single fenced code block, returns the code inside it. */
export function fencedCode(text) {
    const [first, ...lines] = text.split('\n');
    const fence = fenceLine(first);
    if (!fence)
        return undefined;
    const closer = lines.findIndex((line) => closesFence(line, fence.marks));
    if (closer < 0)
        return lines.join('\n');
    return closer === lines.length - 1 ? lines.slice(0, closer).join('\n') : undefined;
}
function inlineCode(typed) {
    const marks = typed.search(/[^`]/);
    const code = typed.slice(marks, -marks).replaceAll('\n', ' ');
    return code.startsWith(' ') && code.endsWith(' ') && code.trim() ? code.slice(1, -1) : code;
}
function ofSpan(text, { kind, start, end, label }) {
    const typed = text.slice(start, end);
    if (kind === 'code')
        return [{ start, end, shown: inlineCode(typed) }];
    // HTML and images are kept as typed: the app displays HTML as text, and two images can be
    // distinguished only by their addresses.
    if (kind !== 'target')
        return [{ start, end, shown: typed }];
    if (!label)
        return [{ start, end, shown: typed.slice(1, -1) }];
    return [hidden(label.start - 1, 1), hidden(start, typed.length)];
}
/**
 * Renders inline Markdown as plain text. Each `*`, `_` or `~` that creates emphasis or
 * strikethrough is replaced by `styleMark`.
 */
function drawn(text, styleMark) {
    if (!MAY_HOLD_MARKUP.test(text) || text.length > LIMITS.blockLength)
        return text;
    if (PLAIN_CODE.test(text))
        return text.slice(1, -1);
    const code = fencedCode(text);
    if (code !== undefined)
        return code;
    const spans = scanSpans(text, NO_DEFINITIONS);
    const prose = withMasks(text, spans);
    const style = (start, length) => ({
        start,
        end: start + length,
        shown: styleMark.repeat(length),
    });
    const replacements = [
        ...spans.flatMap((span) => ofSpan(text, span)),
        ...markRuns(prose).map(({ start, marks, spare }) => style(start, marks.length - spare)),
        ...[...prose.matchAll(STRUCK_OUT)].flatMap(({ 0: struck, index }) => [
            style(index, 2),
            style(index + struck.length - 2, 2),
        ]),
    ].sort((a, b) => a.start - b.start);
    const plain = (start, end) => decodeString(text.slice(start, end)).replace(/\n[ \t]*/g, ' ');
    let shown = '';
    let from = 0;
    for (const replacement of replacements) {
        shown += plain(from, replacement.start) + replacement.shown;
        from = replacement.end;
    }
    return shown + plain(from);
}
/**
 * Returns inline Markdown as plain text. The syntax for code, emphasis and links is removed, and
 * escapes are decoded.
 */
export const shownText = (text) => drawn(text, '');
/**
 * Normalizes plain text so that invisible differences, such as a zero-width or a non-breaking
 * space, do not count.
 */
export const visibleText = (text) => /[^ -~]/.test(text)
    ? text
        .normalize()
        .replace(NO_WIDTH, '')
        .replace(/\p{Zs}/gu, ' ')
        .trim()
    : text;
/**
 * Returns a string for comparing answers: two answers get the same string if they look the same to
 * a learner. A bold or italic answer gets a different string from a plain one.
 */
export const lookOf = ({ text }) => visibleText(drawn(text, MASK));
