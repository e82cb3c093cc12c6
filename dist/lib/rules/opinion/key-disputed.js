import { inPractice } from '../support/example.js';
export const keyDisputed = {
    name: 'key-disputed',
    summary: 'the reader disputes the answer key',
    severity: 'warning',
    opinion: true,
    reason: 'A second reader, who did not see the answer key, picked something else, and is sure of it or names a flaw. The correct answers stand first, in the order of their gaps, so a wrong answer key often means only that the answers are in the wrong order.',
    example: inPractice('In a queue, the ??? item leaves first.\n\n- newest\n- oldest', 'In a queue, the ??? item leaves first.\n\n- oldest\n- newest'),
};
/**
 * `key` is the answer key. `picked` is the answer of the second reader (a person or model who answers
 * the questions blind), or undefined if that reader finds no option right.
 */
export const keyDisputedMessage = (key, picked) => picked === undefined
    ? `A second reader finds no option right, not even the answer key, ${key}. If that is so, correct the answer or the question.`
    : `A second reader picked ${picked}, but the answer key is ${key}. If the reader is right, put that first in the list of answers.`;
