import { lackOfAnswers } from '../choice/answers.js';
import { QUESTION_KINDS } from '../rule.js';
import { inPractice } from '../support/example.js';
import { questionHeading } from './places.js';
export const tooFewAnswers = {
    name: 'too-few-answers',
    summary: 'fewer answers than gaps',
    severity: 'error',
    kinds: QUESTION_KINDS,
    reason: 'Each gap takes an answer of its own, even where two gaps take the same word.',
    example: inPractice('First ???, first ???.\n\n- in', 'First ???, first ???.\n\n- in\n- out'),
    check({ source, questions }, context) {
        for (const question of questions) {
            const message = question.answers.length > 0 && lackOfAnswers(question, 'question', 1);
            if (message)
                context.report({ at: questionHeading(source, question), message });
        }
    },
};
