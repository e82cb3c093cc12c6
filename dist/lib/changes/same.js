/** Whether two values are the same to a learner, however each is typed. */
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { fastReader } from '../lesson/markdown/fast-reader.js';
import { remarkDialect } from '../lesson/markdown/remark.js';
import { fencedCode } from '../lesson/shown.js';
import { Source } from '../lesson/source.js';
import { isMap } from '../lesson/yaml/map.js';
import { compareText } from '../text/order.js';
const parser = unified().use(remarkParse).use(remarkDialect);
/** Nobody sees the white space that ends a line of code, or the blank lines that end a block. */
export const visibleCode = (code) => code
    .split('\n')
    .map((line) => line.trimEnd())
    .join('\n')
    .trimEnd();
/** What a block says, without how it is wrapped, spaced and marked up. */
function meaningOf(markdown) {
    return JSON.stringify(parser.parse(markdown), function (key, value) {
        if (key === 'position' || key === 'spread')
            return undefined;
        if (key !== 'value' || typeof value !== 'string')
            return value;
        return this.type === 'code'
            ? visibleCode(value)
            : this.type === 'inlineCode'
                ? value.replaceAll('\n', ' ')
                : value.replace(/[ \t\n]+/g, ' ');
    });
}
/** Two spaces or a backslash at the end of a line make a break that shows. */
const unwrapped = (paragraph) => paragraph.replace(/(?<! {2}|\\)\n */g, ' ');
const lettersOf = (text) => text.replace(/\P{L}+/gu, '');
/** remark-parse is slow, so it is asked only about a block that two quick looks leave in doubt. */
function isSameBlock(a, b, isParagraph) {
    if (a === b || (isParagraph && unwrapped(a) === unwrapped(b)))
        return true;
    if (lettersOf(a) !== lettersOf(b) && !/&\w+;|&#x/i.test(a + b))
        return false;
    return meaningOf(a) === meaningOf(b);
}
function blocksOf(markdown) {
    const source = new Source(markdown);
    return fastReader(source, 0).blocks.map(({ type, line, endLine }) => ({
        text: source.slice(line, endLine),
        isParagraph: type === 'paragraph',
    }));
}
export function isSameMarkdown(a = '', b = '') {
    if (a === b)
        return true;
    const [before, after] = [blocksOf(a), blocksOf(b)];
    return (before.length === after.length &&
        before.every(({ text, isParagraph }, index) => isSameBlock(text, after[index].text, isParagraph && after[index].isParagraph)));
}
/** For a headline or an answer, in which a leading `1.` or `#` opens no block. */
export const isSameInline = (a, b) => fencedCode(a) === undefined ? isSameMarkdown(`. ${a}`, `. ${b}`) : isSameMarkdown(a, b);
/** The order of keys does not count, and nor does the line end that a `|` or `>` leaves. */
const canonical = (data) => JSON.stringify(data, (_, value) => {
    if (typeof value === 'string')
        return value.trimEnd();
    return isMap(value)
        ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => compareText(a, b)))
        : value;
});
export const differingKeys = (before, after) => [...new Set([...Object.keys(before), ...Object.keys(after)])]
    .filter((key) => canonical(before[key]) !== canonical(after[key]))
    .sort();
