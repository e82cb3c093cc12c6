/**
 * Compares an opinion with the answer key. An opinion is the answer of a second reader, a person or model
 * who answers the questions without seeing the answer keys.
 */
import { shownText } from '../lesson/shown.js';
import { answerAlsoRight, answerAlsoRightMessage } from '../rules/opinion/answer-also-right.js';
import { keyDisputed, keyDisputedMessage } from '../rules/opinion/key-disputed.js';
import { questionFlawed, questionFlawedMessage } from '../rules/opinion/question-flawed.js';
import { quote } from '../text/words.js';
import { judge } from './judge.js';
const inWords = (texts) => texts.map(quote).join(' then ');
/**
 * Compares one opinion with the answer key. Returns `unsure` if the reader picked a different
 * answer but was only guessing, which causes no warning.
 */
export function objectionIn({ pick, also, sure, flaw }, { asked, order }) {
    const tries = [pick, ...also]
        .filter((options) => options.length > 0)
        .map((options) => {
        const given = options.map((option) => order[option - 1]);
        const { correct, gaps } = judge(asked, given);
        const words = inWords(given.map((index) => shownText(asked.answers[index].text)));
        return { given, correct, words, firstWrongGap: gaps.indexOf(false) };
    });
    const wrong = tries.find(({ correct }) => !correct);
    const answerKey = inWords(asked.answerKey);
    const objection = (rule, answer, message) => ({
        rule,
        answer,
        message: flaw ? `${message} The reader says: "${flaw.replaceAll('"', "'")}"` : message,
    });
    if (!tries.some(({ correct }) => correct)) {
        if (!sure && !flaw)
            return 'unsure';
        return objection(keyDisputed, wrong?.firstWrongGap ?? 0, keyDisputedMessage(answerKey, wrong?.words));
    }
    if (wrong) {
        const answer = wrong.given[wrong.firstWrongGap];
        return objection(answerAlsoRight, answer, answerAlsoRightMessage(answerKey, wrong.words));
    }
    return flaw ? objection(questionFlawed, 0, questionFlawedMessage(answerKey)) : 'agreed';
}
