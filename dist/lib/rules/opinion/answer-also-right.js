import { inPractice } from '../support/example.js';
export const answerAlsoRight = {
    name: 'answer-also-right',
    summary: 'another answer is just as right',
    severity: 'warning',
    opinion: true,
    reason: 'A second reader, who did not see the answer key, picked the same answer, but finds another answer or another order just as right. A learner who gives that one is marked wrong.',
    example: inPractice('Which of these is first in, first out? ???\n\n- a queue\n- a pipe\n- a stack', 'Which of these is first in, first out? ???\n\n- a queue\n- a set\n- a stack'),
};
export const answerAlsoRightMessage = (key, picked) => `A second reader finds ${picked} as right as the answer key, ${key}, but a learner who gives it is marked wrong. Reword the question or the answers so that only one fits.`;
