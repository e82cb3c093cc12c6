import { markFinding } from '../choice/marks.js';
import { QUESTION_KINDS } from '../rule.js';
import { inPractice } from '../support/example.js';
export const answerMarked = {
    name: 'answer-marked',
    summary: 'an answer that is marked as correct',
    severity: 'error',
    kinds: QUESTION_KINDS,
    fixes: {
        unsafe: 'Moves the marked answers to the top, and takes the marks out. What looks like a mark may belong to the answer, and several answers may go in another order.',
    },
    reason: 'A ticked box, a check mark or a word such as "(correct)" marks nothing: the first answers are the correct ones, and learners see the mark. Where the marked answers do come first, or the mark could belong to the answer, as bold type or a status sign can, this is a warning.',
    example: inPractice('The ??? item leaves first.\n\n- [ ] newest\n- [x] oldest', 'The ??? item leaves first.\n\n- oldest\n- newest'),
    check({ source, questions }, context) {
        for (const question of questions) {
            const finding = markFinding(source, question);
            if (finding)
                context.report(finding);
        }
    },
};
