import { repeatedAnswers } from '../choice/answers.js';
import { QUESTION_KINDS } from '../rule.js';
import { inPractice } from '../support/example.js';
export const answerRepeated = {
    name: 'answer-repeated',
    summary: 'two options that look the same',
    severity: 'warning',
    kinds: QUESTION_KINDS,
    fixes: { unsafe: 'Deletes the later one. The author may have meant another answer there.' },
    reason: 'Learners cannot tell two equal options apart. A correct answer that is also a wrong one is reported, and so is the same wrong answer twice where there is one gap. Extra copies are left alone if two gaps take the same text, or if there are several true-or-false gaps.',
    example: inPractice('The ??? item leaves first.\n\n- oldest\n- newest\n- oldest', 'The ??? item leaves first.\n\n- oldest\n- newest'),
    check({ source, questions }, context) {
        for (const question of questions)
            for (const finding of repeatedAnswers(source, question))
                context.report(finding);
    },
};
