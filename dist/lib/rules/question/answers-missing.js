import { QUESTION_KINDS } from '../rule.js';
import { inPractice } from '../support/example.js';
import { questionHeading } from './places.js';
export const answersMissing = {
    name: 'answers-missing',
    severity: 'error',
    required: true,
    kinds: QUESTION_KINDS,
    reason: 'A question cannot be answered without a bullet list to choose from.',
    example: inPractice('The ??? item leaves first.', 'The ??? item leaves first.\n\n- oldest\n- newest'),
    check({ source, questions }, context) {
        for (const question of questions) {
            const { blocks, asked, answers } = question;
            if (blocks.length === 0 || asked.length > 0 || answers.length > 0)
                continue;
            const advice = blocks.at(-1).ordered
                ? 'Start each with "- ", not with a number.'
                : 'End it with a blank line and one "- answer" line for each, the correct ones first.';
            context.report({
                at: questionHeading(source, question),
                message: `This question needs a bullet list of answers. ${advice}`,
            });
        }
    },
};
