import { correctCount } from '../../lesson/grammar.js';
import { quote } from '../../text/words.js';
import { citing, QUESTION_KINDS } from '../rule.js';
import { inPractice } from '../support/example.js';
import { firstLine } from '../support/markdown.js';
import { deleteAnswer, shownAnswer } from './answer-text.js';
const YES_OR_NO = /^(?:true|false|yes|no)\.?$/i;
/** Where gaps take their texts from one small set, a spare copy lets a learner put it in a wrong gap too. */
const hasDecoys = (correct) => new Set(correct).size < correct.length || correct.every((text) => YES_OR_NO.test(text));
export const answerRepeated = {
    name: 'answer-repeated',
    severity: 'warning',
    kinds: QUESTION_KINDS,
    fixes: { unsafe: 'Deletes the later one. The author may have meant another answer there.' },
    reason: 'Learners cannot tell two equal options apart. A correct answer that is also a wrong one is reported, and so is the same wrong answer twice where there is one gap. Two gaps may take the same text; there, and among several true-or-false gaps, spare copies are left alone.',
    example: inPractice('The ??? item leaves first.\n\n- oldest\n- newest\n- oldest', 'The ??? item leaves first.\n\n- oldest\n- newest'),
    check({ source, questions }, context) {
        for (const { name, gaps, answers } of questions) {
            const correct = correctCount(name, gaps.length);
            if (correct === 0)
                continue;
            const texts = [];
            for (let index = 0; index < answers.length; index++)
                texts.push(shownAnswer(source, answers[index]));
            if (correct > 1 && hasDecoys(texts.slice(0, correct)))
                continue;
            for (let index = correct; index < answers.length; index++) {
                const text = texts[index];
                const first = texts.indexOf(text);
                if (first === index || text === '' || (first >= correct && correct > 1))
                    continue;
                context.report({
                    at: firstLine(source, answers[index]),
                    message: citing(answers[first].line, (onLine) => first < correct
                        ? `${quote(text)} is a wrong answer here, and the correct one ${onLine}. Reword this one, or delete it.`
                        : `The wrong answer ${quote(text)} is already ${onLine}. Reword this one, or delete it.`),
                    unsafeFix: [deleteAnswer(source, answers, index)],
                });
            }
        }
    },
};
