import { emptyAnswers } from '../choice/answers.js';
import { QUESTION_KINDS } from '../rule.js';
import { inPractice } from '../support/example.js';
export const answerEmpty = {
    name: 'answer-empty',
    summary: 'an empty answer',
    severity: 'error',
    kinds: QUESTION_KINDS,
    fixes: { unsafe: 'Deletes an empty wrong answer. The author may have meant to type one there.' },
    reason: 'An empty answer shows learners a blank choice. So does an empty code block or an invisible character. A comment, a link definition or a link with no name may be meant, and is a warning.',
    example: inPractice('The ??? item leaves first.\n\n- oldest\n-\n- newest', 'The ??? item leaves first.\n\n- oldest\n- newest'),
    check({ source, questions }, context) {
        for (const question of questions)
            for (const { finding } of emptyAnswers(source, question))
                context.report(finding);
    },
};
