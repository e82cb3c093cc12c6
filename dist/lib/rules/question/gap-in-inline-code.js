import { QUESTION_KINDS } from '../rule.js';
import { inPractice } from '../support/example.js';
import { gapsInSpans, lostGapSeverity } from './hidden-gaps.js';
export const gapInInlineCode = {
    name: 'gap-in-inline-code',
    severity: 'error',
    kinds: QUESTION_KINDS,
    reason: 'A gap counts in prose and in code blocks, but not between backticks. Where the question has another gap, this is a warning.',
    example: inPractice('Call `queue.???()`.\n\n- shift\n- pop', 'Call:\n\n```js\nqueue.???()\n```\n\n- shift\n- pop'),
    check(document, context) {
        for (const question of document.questions) {
            const severity = lostGapSeverity(question);
            const found = gapsInSpans(document, question, ['code']);
            for (const at of severity === 'error' ? found.slice(0, 1) : found) {
                const message = 'A gap in inline code does not count. Use a code block, or move the ??? outside the backticks.';
                context.report({ at, message, severity });
            }
        }
    },
};
