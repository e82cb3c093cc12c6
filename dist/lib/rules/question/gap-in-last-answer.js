import { QUESTION_KINDS } from '../rule.js';
import { inPractice } from '../support/example.js';
import { firstLine } from '../support/markdown.js';
export const gapInLastAnswer = {
    name: 'gap-in-last-answer',
    summary: 'a gap among the answers',
    severity: 'error',
    required: true,
    kinds: QUESTION_KINDS,
    reason: 'A list item that holds a gap belongs to the question, and the answers are the items after it.',
    example: inPractice('- Add with ???\n- Take with ???', '- Add with ???\n- Take with ???\n\n- push\n- shift'),
    check({ source, questions }, context) {
        for (const { asked, answers } of questions) {
            if (asked.length === 0 || answers.length > 0)
                continue;
            context.report({
                at: firstLine(source, asked.at(-1)),
                message: 'This item holds a gap, so it belongs to the question, and no answers follow it. List the answers below it, or take the ??? out.',
            });
        }
    },
};
