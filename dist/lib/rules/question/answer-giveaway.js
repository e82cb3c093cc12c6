import { isAskedAs } from '../../lesson/asking.js';
import { fencedCode } from '../../lesson/shown.js';
import { correctOnceFixed } from '../choice/answers.js';
import { choicesOf } from '../choice/choices.js';
import { QUESTION_KINDS } from '../rule.js';
import { inPractice } from '../support/example.js';
/**
 * The rule reports a correct answer that is at least twice as long as every wrong one, and also longer
 * by at least this many characters. Without this minimum, one extra word could get a short answer
 * reported.
 */
const LEAST_LEAD = 20;
/**
 * Matches code, a list of values, an address or an error message. The author cannot choose the
 * length of those, so their length gives nothing away.
 */
const HAS_FIXED_WORDING = /\w\((?!s\))|[;={}] |:\/\/|^(?:Uncaught )?[\w.]*(?:Error|Exception)\b:|^[[{<]|^(["']).*\1, \1/;
const isProse = ({ text, shown }) => fencedCode(text) === undefined && !HAS_FIXED_WORDING.test(shown) && !/^[!-~]+$/.test(shown);
export const answerGiveaway = {
    name: 'answer-giveaway',
    summary: 'the correct answer gives itself away',
    severity: 'warning',
    kinds: QUESTION_KINDS,
    reason: 'A learner who knows nothing picks the option that is far longer than the rest. The one correct answer is reported if it is at least twice as long as every wrong one, and 20 characters longer. Code and error messages are left alone.',
    example: inPractice('Why is a queue fair?\n\n???\n\n- Every job runs in the order in which it came\n- It is fast\n- It is small', 'Why is a queue fair?\n\n???\n\n- Jobs run in order\n- Short jobs run first\n- New jobs run first'),
    check(document, context) {
        for (const choice of choicesOf(document, context)) {
            const [answer, ...others] = choice.answers;
            // A wrong answer that equals the correct one is left out of the comparison, since it is a
            // separate mistake.
            const wrong = others.filter(({ shown }) => shown !== answer.shown);
            if (correctOnceFixed(choice) !== 1 || wrong.length === 0)
                continue;
            if (!isAskedAs(choice.asking, 'fill-in-the-gap'))
                continue;
            const { length } = answer.shown;
            const longest = wrong.reduce((most, { shown }) => Math.max(most, shown.length), 0);
            if (length < Math.max(2 * longest, longest + LEAST_LEAD) || !isProse(answer))
                continue;
            context.report({
                at: answer.range,
                message: `The correct answer has ${length} characters and no wrong one has over ${longest}, so its length gives it away. Shorten it, or write a wrong answer that is as long.`,
            });
        }
    },
};
