import { GAP } from '../../lesson/grammar.js';
import { rawText } from '../../lesson/markdown/block.js';
import { insertLines, isBlank } from '../../lesson/source.js';
import { QUESTION_KINDS } from '../rule.js';
import { inPractice } from '../support/example.js';
import { BULLET_LINE, findClosingBullets, findSectionOpening, firstLine, } from '../support/markdown.js';
import { gapsInSpans, lostGapSeverity } from './hidden-gaps.js';
const ADVICE = 'Put it in a code block, between two ``` lines.';
/**
 * Returns the first blank or bullet line in an HTML block, which is where the author most likely
 * thought that the HTML ended.
 */
function intendedEnd(source, block) {
    let line = block.line + 1;
    while (line <= block.endLine &&
        !isBlank(source.line(line)) &&
        !BULLET_LINE.test(source.line(line)))
        line++;
    return line;
}
export const gapInHtml = {
    name: 'gap-in-html',
    summary: 'a gap that is read as HTML',
    severity: 'error',
    kinds: QUESTION_KINDS,
    reshapes: true,
    fixes: {
        unsafe: 'Puts the HTML in a code block, which ends at the next blank line. It may go on past that.',
    },
    reason: 'Markdown reads `<???` as the start of raw HTML, where a gap does not count, and which can run on over the answers. Where the answers survive and another gap counts, this is a warning.',
    example: inPractice('<??? href="/">Home</a>\n\n- a\n- link', '```html\n<??? href="/">Home</a>\n```\n\n- a\n- link'),
    check(document, context) {
        const { source } = document;
        for (const question of document.questions) {
            const severity = lostGapSeverity(question);
            for (const block of question.leaves) {
                if (block.type !== 'html' || block.line >= (question.answers[0]?.line ?? Infinity))
                    continue;
                const end = intendedEnd(source, block);
                if (!source.slice(block.line, end - 1).includes(GAP) ||
                    rawText(source, block).startsWith('<!--'))
                    continue;
                const swallows = findClosingBullets(source, end, block.endLine) ??
                    findSectionOpening(source, end, block.endLine);
                context.report({
                    at: firstLine(source, block),
                    message: `This reads as HTML, so its gap does not count${swallows ? ' and it swallows the answers' : ''}. ${ADVICE}`,
                    severity: swallows ? 'error' : severity,
                    unsafeFix: block.column === 0
                        ? [insertLines(block.line, '```html'), insertLines(end, '```')]
                        : undefined,
                });
            }
            for (const at of gapsInSpans(document, question, ['html'])) {
                context.report({
                    at,
                    message: `This reads as HTML, so its gap does not count. ${ADVICE}`,
                    severity,
                });
            }
        }
    },
};
