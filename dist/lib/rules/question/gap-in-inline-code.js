import { GAP } from '../../lesson/grammar.js';
import { rangeOf, rawText } from '../../lesson/markdown/block.js';
import { choicesOf } from '../choice/choices.js';
import { QUESTION_KINDS } from '../rule.js';
import { rewrite } from '../support/rewrite.js';
import { inPractice } from '../support/example.js';
import { gapsInSpans, lostGapSeverity } from './hidden-gaps.js';
/**
 * Rewrites inline code so that its gaps count. Code that is a paragraph of its own becomes a code
 * block. Other code is split, so that each gap stands outside the backticks.
 */
function freed(source, { span, leaf }) {
    const text = source.text.slice(span.start, span.end);
    const marks = /^`+/.exec(text)[0];
    const code = text.slice(marks.length, -marks.length).trim();
    const standsAlone = leaf.column === 0 &&
        source.text.slice(source.offset(leaf.line), rangeOf(source, leaf).end).trim() === text;
    if (standsAlone && code !== GAP && !code.includes('```'))
        return `\`\`\`\n${code}\n\`\`\``;
    const pad = marks.length > 1 ? ' ' : '';
    return code
        .split(GAP)
        .map((part) => part.replace(/\S(?:.*\S)?/s, (core) => marks + pad + core + pad + marks))
        .join(GAP);
}
/**
 * Returns the edits that move all these gaps out of their inline code. Each paragraph gets a single
 * edit, because two edits on one line would overlap.
 */
function freeAll(source, found) {
    const edits = [];
    for (let index = 0; index < found.length;) {
        const { leaf, span: first } = found[index];
        let [text, end] = ['', first.start];
        for (; found[index]?.leaf === leaf; end = found[index++].span.end)
            text += source.text.slice(end, found[index].span.start) + freed(source, found[index]);
        edits.push(...rewrite(source, { start: first.start, end }, text));
    }
    return edits;
}
/**
 * Matches exactly three question marks between backticks. A longer run is unlikely to be meant as
 * a gap. It usually stands for unknown digits, as in an IP address.
 */
const GAP_IN_CODE = /^[^`]*`.*(?<!\?)\?{3}(?!\?).*`/;
/**
 * `???` is real code in shell wildcards and in Scala, so a lesson that mentions those may have it
 * in an answer.
 */
const TEACHES_THE_MARKS = /wildcard|\bglob(?:s|bing)?\b|\bscala\b/i;
function checkAnswers(document, context) {
    const marked = choicesOf(document, context)
        .flatMap(({ answers }) => answers)
        .filter(({ text }) => GAP_IN_CODE.test(text));
    if (marked.length === 0 || TEACHES_THE_MARKS.test(document.source.text))
        return;
    const { source } = document;
    const content = document.section('Content')?.blocks ?? [];
    if (content.some((block) => rawText(source, block).includes(GAP)))
        return;
    for (const { range } of marked) {
        context.report({
            at: range,
            message: 'An answer has no gaps, so learners see this ??? as it is. Type the text that belongs in its place.',
            severity: 'warning',
        });
    }
}
export const gapInInlineCode = {
    name: 'gap-in-inline-code',
    summary: 'a gap between backticks',
    severity: 'error',
    kinds: QUESTION_KINDS,
    fixes: {
        unsafe: 'Makes a code block of code that stands alone, or else takes the gap out of the backticks. That makes one more answer correct, and `???` may be meant as text.',
    },
    reason: 'A gap counts in prose and in code blocks, but not between backticks. Where the question has another gap, this is a warning. So is a `???` that is left in an answer, unless the lesson teaches it as code.',
    example: inPractice('Call:\n\n`queue.???()`\n\n- shift\n- pop', 'Call:\n\n```\nqueue.???()\n```\n\n- shift\n- pop'),
    check(document, context) {
        for (const question of document.questions) {
            const severity = lostGapSeverity(question);
            const found = gapsInSpans(document, question, ['code']);
            for (const at of severity === 'error' ? found.slice(0, 1) : found) {
                const message = 'A gap in inline code does not count. Use a code block, or move the ??? outside the backticks.';
                const unsafeFix = freeAll(document.source, severity === 'error' ? found : [at]);
                context.report({ at, message, severity, unsafeFix, repair: [] });
            }
        }
        checkAnswers(document, context);
    },
};
