import { GAP } from '../../lesson/grammar.js';
import { quote } from '../../text/words.js';
import { MARKDOWN_KINDS } from '../rule.js';
import { inContent } from '../support/example.js';
import { htmlEnd, leavesOfType, perDocument } from '../support/markdown.js';
import { rewrite } from '../support/rewrite.js';
import { htmlAnswer } from './answer-html.js';
import { wellFormedProse } from './filters.js';
import { answerLines, passagesOf } from './passages.js';
import { cutLines } from './table-pipe.js';
const TAG = /^<(\/?)([a-z][a-z\d-]*)[^<>]*>/i;
/**
 * Matches tags such as `<br>` and `<img src=…>`, which are meant as HTML although they have no
 * closing tag.
 */
const NEEDS_NO_END = /^<(?:[bw]b?r\s*\/?>|(?:img|source|embed|track)\s[^<>]*src)/i;
const REACH = 60;
const nameOf = (tag) => TAG.exec(tag)?.slice(1).join('').toLowerCase() ?? '';
/**
 * Returns the names of all HTML tags in the document: "b" for an opening tag, and "/b" for a
 * closing one.
 */
const tagNames = perDocument((document) => {
    const { source } = document;
    const html = [
        ...leavesOfType(document, 'html').map(({ line, endLine }) => source.slice(line, endLine)),
        ...passagesOf(document).flatMap((passage) => passage.spans('html').map(({ start, end }) => passage.text.slice(start, end))),
    ];
    return new Set(html
        .join('')
        .toLowerCase()
        .match(/(?<=<)\/?[a-z][a-z\d-]*/g));
});
function isStray(document, tag, leaf) {
    const name = nameOf(tag);
    if (name === '' || NEEDS_NO_END.test(tag) || tag.includes(GAP))
        return false;
    const answer = answerLines(document).get(leaf.line);
    if (answer && htmlAnswer(document.source, answer))
        return false;
    return !tagNames(document).has(name.startsWith('/') ? name.slice(1) : `/${name}`);
}
/**
 * Widens a tag's range to the whole piece of code that contains it, as in `Map<K, List<V>>` or
 * `<name>.txt`.
 */
function codeAround(text, { start, end }) {
    const before = text.slice(Math.max(0, start - REACH), start);
    const after = text.slice(end, end + REACH);
    const lead = /(?:[a-z\d][\w.:/=<-]*(?:<[\w.?]+, ?[\w.<]*)?|[$/.-][\w.:/=-]*)?$/i.exec(before)[0];
    const tail = /^(?:, ?\w+(?:<\w+>)?>|<\w+>|>|\[\]|\(\)|[./:-]?\w)*/.exec(after)[0];
    return { start: start - lead.length, end: end + tail.length };
}
function report({ source }, tag, code, context) {
    const typed = source.text.slice(code.start, code.end);
    const touchesCode = source.text[code.start - 1] === '`' || source.text[code.end] === '`';
    context.report({
        at: tag,
        message: `Markdown reads ${quote(source.text.slice(tag.start, tag.end))} as an HTML tag. Put ${quote(typed)} in backticks.`,
        unsafeFix: touchesCode || /[`\n]/.test(typed) ? [] : rewrite(source, code, `\`${typed}\``),
    });
}
/**
 * Checks a line that starts with a tag such as `<div>`. Markdown reads that line as an HTML block,
 * so the check on paragraphs does not see it.
 */
function checkBlock(document, leaf, context) {
    const { source } = document;
    const text = source.line(leaf.line).slice(leaf.column).trimEnd();
    const [tag] = TAG.exec(text) ?? [];
    if (!tag || /^<hr\s*\/?>$/i.test(text))
        return;
    const runsOn = htmlEnd(source, leaf) && leaf.endLine > leaf.line;
    if (runsOn || source.slice(leaf.line, leaf.endLine).includes(GAP))
        return;
    const start = source.offset(leaf.line, leaf.column);
    const at = { start, end: start + tag.length };
    if (isStray(document, tag, leaf))
        report(document, at, at, context);
}
export const tagInProse = {
    name: 'tag-in-prose',
    summary: 'a <word> that is read as HTML',
    severity: 'warning',
    kinds: MARKDOWN_KINDS,
    fixes: {
        unsafe: 'Puts the tag in backticks, with the name it is part of. The code may be longer.',
    },
    reason: 'Markdown reads the `<T>` of `Box<T>`, or a placeholder such as `<name>`, as an HTML tag, which most viewers do not show. Tags in pairs, `<br>` and images are left alone.',
    example: inContent('A Queue<Job> holds jobs.', 'A `Queue<Job>` holds jobs.'),
    skips: wellFormedProse,
    check(document, context) {
        const { source } = document;
        for (const leaf of leavesOfType(document, 'html'))
            checkBlock(document, leaf, context);
        for (const passage of context.passages()) {
            const { text, leaf } = passage;
            // With an unpaired backtick in the passage, it is unknown which text is code, so the passage
            // is skipped.
            if (passage.prose.includes('`'))
                continue;
            let reported = 0;
            for (const span of passage.spans('html')) {
                const tag = passage.at(span.start, span.end);
                if (span.start < reported || cutLines(document).has(source.lineAt(tag.start)))
                    continue;
                if (!isStray(document, text.slice(span.start, span.end), leaf))
                    continue;
                const code = codeAround(text, span);
                reported = code.end;
                report(document, tag, passage.at(code.start, code.end), context);
            }
        }
    },
};
