import { codeRange } from '../../lesson/markdown/block-text.js';
import { filledCodeOf } from '../code/filled-code.js';
import { MARKDOWN_KINDS } from '../rule.js';
import { inContent } from '../support/example.js';
import { leavesOfType } from '../support/markdown.js';
import { rewrite } from '../support/rewrite.js';
import { masked } from './passages.js';
const CURLY = /[“”„‘’]/;
const EACH_CURLY = new RegExp(CURLY, 'g');
/**
 * Matches the parts of code where curly quotes are allowed: strings, comments, a regular
 * expression's `[…]`, and the text between two tags. Each pattern has a length limit or accepts the
 * end of the text, so that an unclosed part cannot make the search quadratic.
 */
const FREE_TEXT = new RegExp([
    String.raw `("""|''')[^]*?(?:\1|$)`,
    String.raw `/\*[^]*?(?:\*/|$)|<!--[^]*?(?:-->|$)`,
    String.raw `(?<![\p{L}\d]{3}|\\)(["'])(?:\\.|(?!\2)[^\\\n]){0,500}\2`,
    String.raw `\x60[^\x60]{0,2000}\x60(?!\x60)`,
    String.raw `/\[[^\]\n]{0,100}\]`,
    String.raw `(?<!\S)(?:#|//|--(?=\s)).*`,
    String.raw `(?<=[\w"'”’/}])>[^<>{}=]{0,500}<(?=[/a-zA-Z])`,
].join('|'), 'gu');
/**
 * Matches a curly quote where a string would start in any language: after `=`, in a call, or in a
 * list.
 */
const OPENS_VALUE = /(?:[=[{]\s*|[\w?]\(\s*|[\d'"\])],\s*|\w,)[“”„‘’]/;
const IN_TAG = /<[a-z?][^<>]{0,500}=\s*(?:["'][^<>"']{0,200})?[“”„‘’]/i;
const APOSTROPHE = /(?<=\p{L}{2}|\bI)’(?=\p{L})/gu;
/**
 * Matches a line of a program's output, where curly quotes are fine, as in: rm: cannot remove ‘a’
 */
const MESSAGE = /^[\s>]*(?:[\w./-]+(?: \w+){0,2}: \w|Error|Warning)/;
const REACH = 200;
const MARKUP = /^(?:x?html|xml|svg|vue)$/;
const TEXT = /^(?:|plain-?text|plain|te?xt|pseudo(?:code)?|md|markdown|diff|console|output)$/;
function breaksCode(line, language) {
    if (MARKUP.test(language))
        return IN_TAG.test(line) || /(?:[\w?]\(\s*|\w=)[“”„‘’]/.test(line);
    if (/^ya?ml$/.test(language))
        return /[:-] +[“„‘]/.test(line);
    if (TEXT.test(language))
        return OPENS_VALUE.test(line);
    return (OPENS_VALUE.test(line) || (!MESSAGE.test(line) && CURLY.test(line.replace(APOSTROPHE, ''))));
}
/**
 * Replaces the strings and comments in code with placeholder characters. Text such as `'a’, ’b'` is
 * kept: it looks like one string, but is two strings with curly quotes.
 */
const withoutFreeText = (code) => code.replace(FREE_TEXT, (text) => /^['"]\w+[’”], ?[‘’“”]\w+['"]$/.test(text) ? text : text.replace(/.+/g, masked));
/**
 * Reports the first curly quote in `range`. `code` is the text of `range`, with its strings and
 * comments masked.
 */
function report({ source }, range, code, context) {
    const typed = source.text.slice(range.start, range.end);
    const kept = code.replace(APOSTROPHE, masked);
    const straight = typed.replace(EACH_CURLY, (mark, index) => {
        if (kept[index] !== mark)
            return mark;
        return '‘’'.includes(mark) ? "'" : '"';
    });
    const start = range.start + Math.max(0, kept.search(CURLY));
    context.report({
        at: { start, end: start + 1 },
        message: `Code with curly quotes does not run. Type straight ones: ' or ".`,
        unsafeFix: straight === typed ? [] : rewrite(source, range, straight),
    });
}
function checkBlocks(document, context) {
    const { source } = document;
    for (const leaf of leavesOfType(document, 'code')) {
        const language = leaf.fence?.language ?? '';
        const range = codeRange(source, leaf);
        const text = source.text.slice(range.start, range.end);
        let { start } = range;
        for (const line of withoutFreeText(text).split('\n')) {
            if (breaksCode(line, language.toLowerCase()))
                report(document, { start, end: start + line.length }, line, context);
            start += line.length + 1;
        }
    }
}
/**
 * Checks inline code. Backticks often hold ordinary words, so a curly quote is reported only where
 * a string would start.
 */
function checkInline(document, context) {
    for (const passage of context.passages()) {
        for (const { start, end } of passage.spans('code')) {
            const [, marks = '', text = ''] = /^(`+)([^]*)/.exec(passage.text.slice(start, end));
            const code = withoutFreeText(text.slice(0, -marks.length));
            const isString = /^[“”‘’][^“”‘’]+[“”‘’]$/.test(code) && /[\p{L}\d]/u.test(code);
            if (isString || OPENS_VALUE.test(code) || /\w[’”], ?[‘’“”]/.test(code))
                report(document, passage.at(start + marks.length, end - marks.length), code, context);
        }
    }
}
/**
 * Checks the correct answers that fill a gap in a code block. They count as code even without
 * backticks.
 */
function checkKey(document, context) {
    for (const { code, language, fillings } of filledCodeOf(document)) {
        for (const { answer, start, end } of fillings) {
            if (answer.text.includes('`') || answer.line !== answer.endLine || !CURLY.test(answer.text))
                continue;
            const from = code.lastIndexOf('\n', start) + 1;
            const line = withoutFreeText(code.slice(from, end + REACH).split('\n', 1)[0]);
            if (CURLY.test(line.slice(start - from, end - from).replace(APOSTROPHE, '')) &&
                breaksCode(line, language.toLowerCase()))
                report(document, answer.range, document.source.text.slice(answer.range.start, answer.range.end), context);
        }
    }
}
export const codeCurlyQuotes = {
    name: 'code-curly-quotes',
    summary: 'curly quotes in code',
    severity: 'warning',
    kinds: MARKDOWN_KINDS,
    fixes: { unsafe: 'Types straight quotes. The lesson may mean to show code that is wrong.' },
    reason: 'Word processors turn quotes into curly ones, which no programming language accepts around a string. Those inside a string, a comment or plain text are left alone. A correct answer that fills a gap in code counts as code.',
    example: inContent('```js\nqueue.push(‘a’);\n```', "```js\nqueue.push('a');\n```"),
    onlyIf: ({ source }) => CURLY.test(source.text),
    check(document, context) {
        checkBlocks(document, context);
        checkInline(document, context);
        checkKey(document, context);
    },
};
