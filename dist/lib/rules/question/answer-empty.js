import { itemText } from '../../lesson/markdown/block-text.js';
import { QUESTION_KINDS } from '../rule.js';
import { inPractice } from '../support/example.js';
import { firstLine } from '../support/markdown.js';
export const answerEmpty = {
    name: 'answer-empty',
    severity: 'error',
    kinds: QUESTION_KINDS,
    reason: 'An empty answer shows learners a blank choice.',
    example: inPractice('The ??? item leaves first.\n\n- oldest\n-\n- newest', 'The ??? item leaves first.\n\n- oldest\n- newest'),
    check({ source, questions }, context) {
        for (const { answers } of questions) {
            for (const item of answers) {
                if (itemText(source, item) !== '')
                    continue;
                context.report({
                    at: firstLine(source, item),
                    message: 'This answer is empty. Type it after the bullet, or delete the line.',
                });
            }
        }
    },
};
