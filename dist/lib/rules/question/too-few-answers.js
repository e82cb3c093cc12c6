import { QUESTION_KINDS } from '../rule.js';
import { inPractice } from '../support/example.js';
import { count } from '../../text/words.js';
import { questionHeading } from './places.js';
export const tooFewAnswers = {
    name: 'too-few-answers',
    severity: 'error',
    kinds: QUESTION_KINDS,
    reason: 'Each gap takes an answer of its own, even where two gaps take the same word.',
    example: inPractice('First ???, first ???.\n\n- in', 'First ???, first ???.\n\n- in\n- out'),
    check({ source, questions }, context) {
        for (const question of questions) {
            const { gaps, answers } = question;
            if (answers.length === 0 || answers.length >= gaps.length)
                continue;
            context.report({
                at: questionHeading(source, question),
                message: `This question has ${count(gaps.length, 'gap')} and only ${count(answers.length, 'answer')}. List one for each gap, in the order of the gaps.`,
            });
        }
    },
};
