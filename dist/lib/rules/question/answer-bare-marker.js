import { Document } from '../../lesson/document.js';
import { isHeading } from '../../lesson/grammar.js';
import { replaceLine } from '../../lesson/source.js';
import { choicesOf } from '../choice/choices.js';
import { lostSigns } from '../choice/lost-signs.js';
import { fixWith, QUESTION_KINDS } from '../rule.js';
import { inPractice } from '../support/example.js';
import { BULLET_LINE } from '../support/markdown.js';
const ONLY_MARKUP = /^(?:[-+*]|>+|#{1,6}|\d{1,9}[.)]|\*{3,}|_{3,}|-{2,})$/;
const LIKE_DIVIDER = /^ {0,3}[-*] +(-{2,}|\*{2,})\s*$/;
/**
 * Matches an answer such as `>= 5` or `> 5`, which is surely a comparison and not a block quote.
 */
const COMPARISON = /^>+(?:=| ?\d[\d.]*$)/;
const OPENS = {
    blockquote: 'a quote',
    heading: 'a heading',
    list: 'a list',
};
function inBackticks(source, line, text, effect, isSafe, ...below) {
    const start = source.line(line).lastIndexOf(text);
    const fixed = `${source.line(line).slice(0, start)}\`${text}\``;
    return {
        at: { start: source.offset(line, start), end: source.offset(line, start + text.length) },
        message: `${effect} Put the answer in backticks: \`${text.slice(0, 60)}\`.`,
        ...(!text.includes('`') && fixWith([replaceLine(line, fixed, ...below)], isSafe)),
    };
}
function checkDividers(document, context) {
    const { source, blocks } = document;
    blocks.forEach(({ type, line }, index) => {
        const text = type === 'thematicBreak' && LIKE_DIVIDER.exec(source.line(line))?.[1];
        if (!text || document.readingAt(line) !== 'question')
            return;
        const isAmongAnswers = [line - 1, line + 1].some((near) => BULLET_LINE.test(source.line(near)));
        const effect = 'This line is a divider like ---, not an answer.';
        if (!isHeading(blocks[index + 1], 2)) {
            context.report({
                ...inBackticks(source, line, text, effect, isAmongAnswers),
                severity: 'error',
            });
        }
        else {
            // This line is also the divider of the section below, so the fix must add a new `---`.
            const finding = inBackticks(source, line, text, effect, false, '', '---');
            const message = `${effect} If it is one, put it in backticks and add --- below. Otherwise type --- here.`;
            context.report({ ...finding, message, severity: isAmongAnswers ? 'error' : 'warning' });
        }
    });
}
/**
 * Reports an answer whose first sign Markdown reads as the start of a quote, a heading or a list,
 * so that learners do not see the sign.
 */
function blockFinding(source, { item, text, line, endLine }) {
    const [block] = item.children;
    if (line !== endLine || block?.type === 'paragraph')
        return undefined;
    if (ONLY_MARKUP.test(text))
        return inBackticks(source, line, text, `A bare ${text.slice(0, 60)} shows as nothing.`, true);
    const opened = block && !block.ordered && !text.includes('`') && OPENS[block.type];
    if (!opened)
        return undefined;
    return inBackticks(source, line, text, `The ${text[0]} starts ${opened}, and does not show.`, COMPARISON.test(text));
}
export const answerBareMarker = {
    name: 'answer-bare-marker',
    summary: 'an answer that is read as Markdown',
    severity: 'warning',
    fixes: {
        safe: 'Puts a lone sign or a comparison in backticks, since as Markdown it shows nothing or loses its sign.',
        unsafe: 'The same where a quote, a heading, emphasis, an escape or a divider may be meant.',
    },
    kinds: QUESTION_KINDS,
    reason: 'Outside backticks an answer is Markdown, and may not show as typed. A `+`, `-`, `*`, `>` or `#` at its start opens a block, `2*3*4` loses its stars, and `\\(` its backslash. The line `- --` is a divider that cuts the list in two, which is an error.',
    example: inPractice('2 ??? 3 is 6.\n\n- *\n- plus', '2 ??? 3 is 6.\n\n- `*`\n- plus'),
    check(document, context) {
        const { source, questions } = document;
        checkDividers(document, context);
        for (const { answers } of questions) {
            for (const answer of answers) {
                const finding = blockFinding(source, answer);
                if (finding)
                    context.report(finding);
            }
        }
        for (const { answers } of choicesOf(document, context)) {
            for (const answer of answers) {
                const effect = lostSigns(answer);
                if (effect)
                    context.report(inBackticks(source, answer.line, answer.text, effect, false));
            }
        }
    },
};
