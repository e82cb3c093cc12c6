import { quote } from '../../text/words.js';
import { choicesOf } from '../choice/choices.js';
import { QUESTION_KINDS } from '../rule.js';
import { inPractice } from '../support/example.js';
const OPTIONS = '(?:answers?|options?|choices?|ones?|statements?)';
/**
 * Matches an answer that refers to other answers by position, such as "All of the above". "The code
 * above" does not match, since it refers to the question, which is not shuffled.
 */
const BY_POSITION = new RegExp([
    `^(?:all|none|both|neither|either|any)(?: (?:of|from))?(?: (?:the|these))?(?: ${OPTIONS})? (?:above|below|previous|preceding)(?: ${OPTIONS})?(?: (?:is|are) \\w+)?$`,
    `^(?:the )?(?:first|second|third|last)(?: (?:answers?|choices?)|(?: two| three) (?:answers|choices|options))(?: (?:is|are) \\w+)?$`,
].join('|'), 'i');
const listOf = (label) => String.raw `\(?${label}\)?(?:(?:,? (?:and|or|nor|&)|,) \(?${label}\)?){1,4}`;
const BY_LETTER = new RegExp(String.raw `^(?:(?:[Bb]oth|[Nn]either|[Ee]ither) ${listOf('[A-E]')}|(?:[Bb]oth )?(?:[Oo]ptions|[Aa]nswers) ${listOf('[A-E1-5]')})(?: (?:is|are) \w+)?\.?$`);
/**
 * Matches a label such as "a)", "B." or "Option 1:" at the start of an answer. A small letter or a
 * digit before a colon does not match, since `a: 1` is probably code.
 */
const LABEL = /^(?:\*\*)?(?:Option |\(|(?!.:)|(?=[A-H]))([a-hA-H1-8])[.):](?:\*\*)? +(?=\S)/;
const SEQUENCES = ['abcdefgh', 'ABCDEFGH', '12345678'];
/** Whether the answers start with a, b, c and so on, in any order. */
function areLabelled({ answers }) {
    if (answers.length < 2)
        return false;
    const labels = answers
        .map(({ text }) => LABEL.exec(text)?.[1] ?? '?')
        .sort()
        .join('');
    return SEQUENCES.some((sequence) => sequence.startsWith(labels));
}
function pointsAtOthers({ shown, text }, { parts, answers }) {
    if (text.startsWith('`'))
        return false;
    if (BY_POSITION.test(shown.replace(/[.!]$/, '')))
        return true;
    // "Both A and B" refers to other answers, unless the question or the other answers use such letters
    // as names for something else, as in "table B".
    if (!BY_LETTER.test(shown))
        return false;
    const others = [
        ...parts,
        ...answers.filter((other) => !BY_LETTER.test(other.shown)).map((other) => other.shown),
    ];
    return !/\b[B-E]\b/.test(others.join(' '));
}
export const answerOrder = {
    name: 'answer-order',
    summary: 'an answer that relies on the order',
    severity: 'warning',
    kinds: QUESTION_KINDS,
    reason: 'The app shuffles the options. "All of the above" may then come first, and a letter in front of each answer stays with it, so that A is always correct.',
    example: inPractice('A queue can hold ???.\n\n- all of the above\n- numbers\n- jobs', 'A queue can hold ???.\n\n- any of these\n- numbers\n- jobs'),
    check(document, context) {
        for (const choice of choicesOf(document, context)) {
            if (areLabelled(choice)) {
                context.report({
                    at: choice.answers[0].range,
                    message: 'Options are shuffled, and these labels stay with them. Take the labels out, and put the correct answer first.',
                });
                continue;
            }
            for (const answer of choice.answers) {
                if (!pointsAtOthers(answer, choice))
                    continue;
                context.report({
                    at: answer.range,
                    message: `Options are shuffled, so ${quote(answer.shown)} points at nothing. Say it in words that fit any order, such as "all of these" or "none of these".`,
                });
            }
        }
    },
};
