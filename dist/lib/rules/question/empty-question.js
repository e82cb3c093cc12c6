import { QUESTION_KINDS } from '../rule.js';
import { afterContent } from '../support/example.js';
import { questionHeading } from './places.js';
export const emptyQuestion = {
    name: 'empty-question',
    severity: 'error',
    required: true,
    kinds: QUESTION_KINDS,
    reason: 'A question section with nothing in it cannot be answered.',
    example: afterContent('---\n\n## Revision', '---\n\n## Revision\n\nThe ??? item leaves first.\n\n- oldest\n- newest'),
    check({ source, questions }, context) {
        for (const question of questions) {
            if (question.blocks.length > 0)
                continue;
            context.report({
                at: questionHeading(source, question),
                message: 'This section is empty. Write a question with ??? and a list of answers, or delete the heading and the --- above it.',
            });
        }
    },
};
