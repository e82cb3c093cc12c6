import { quote } from '../../text/words.js';
import { POINTER, RIGHT_SIGN, RIGHT_WORD, WRONG_SIGN, WRONG_WORD } from '../choice/mark-words.js';
import { QUESTION_KINDS } from '../rule.js';
import { inPractice } from '../support/example.js';
/**
 * Matches an HTML comment of up to 200 characters. A longer comment is taken for a general note, and
 * not for a label such as `<!-- correct -->`.
 */
const COMMENT = /<!--([^\n]{1,200}?)-->/g;
const verdict = (word, sign) => new RegExp(`^(?:(?:${POINTER}) ?)?(?:${word}|${sign})[.!]?$`, 'i');
const RIGHT = verdict(RIGHT_WORD, RIGHT_SIGN);
const WRONG = verdict(WRONG_WORD, WRONG_SIGN);
const NAMING = new RegExp(`^(?:the )?(?:${RIGHT_WORD}|solution)(?: is:? | ?[:=] ?)(.+)$`, 'i');
const LETTER = /^\(?([a-h])\)?$/i;
/**
 * Returns the indexes of the answers that a comment names, either by their text or by a letter such
 * as "b".
 */
function named(name, texts) {
    const bare = name.replace(/\.$/, '').replace(/^(["'`])(.+)\1$/, '$2');
    for (const spelling of [name, bare]) {
        const found = texts.flatMap((text, index) => (text === spelling ? [index] : []));
        if (found.length > 0)
            return found;
    }
    const index = 'abcdefgh'.indexOf(LETTER.exec(bare)?.[1].toLowerCase() ?? '?');
    // If some answers are letters themselves, "b" cannot be read as "the second answer".
    const isPosition = index >= 0 && index < texts.length && !texts.some((text) => LETTER.test(text));
    return isPosition ? [index] : [];
}
/**
 * Returns what the HTML comments in `text` claim about which answers are right or wrong. A comment that
 * names no answer, such as `<!-- correct -->`, is about the answers whose indexes are in `beside`.
 */
function claimsIn(text, beside, texts) {
    return [...text.matchAll(COMMENT)].flatMap(({ 1: inner }) => {
        const words = inner.trim();
        if (RIGHT.test(words) || WRONG.test(words))
            return [{ about: beside, isRight: RIGHT.test(words) }];
        const name = NAMING.exec(words)?.[1];
        return name ? [{ about: named(name, texts), isRight: true }] : [];
    });
}
/**
 * A question with more answers than this is skipped, because each comment may search all the
 * answers. Real questions have only a few.
 */
const MOST_ANSWERS = 100;
function claimsAmong(source, answers, context) {
    const texts = answers.map(({ shown }) => shown);
    return answers.flatMap(({ line, endLine }, index) => {
        const [own = '', ...below] = context.asWritten(line, source.nextFilled(endLine));
        const kept = source.line(line);
        // If the in-memory repair of an earlier error has changed this answer's line, we cannot tell which
        // comments stand beside the answer, so we skip it.
        if (!own.startsWith(kept))
            return [];
        // On a line of its own, a comment may be about the answer above it or the one below.
        const around = index + 1 < answers.length ? [index, index + 1] : [index];
        const rest = below.filter((text) => text.trimStart().startsWith('<!--')).join('\n');
        return [...claimsIn(own.slice(kept.length), [index], texts), ...claimsIn(rest, around, texts)];
    });
}
export const answerComment = {
    name: 'answer-comment',
    summary: 'a comment among the answers',
    severity: 'warning',
    kinds: QUESTION_KINDS,
    reason: 'A comment among the answers, such as `<!-- correct -->` or `<!-- answer: oldest -->`, changes nothing: the first answers are the correct ones. One that agrees with the order is left alone.',
    example: inPractice('The ??? item leaves first.\n\n- newest\n- oldest <!-- correct -->', 'The ??? item leaves first.\n\n- oldest <!-- correct -->\n- newest'),
    check({ source, questions }, context) {
        if (!context.hasComments)
            return;
        for (const { answers, correct } of questions) {
            if (correct === 0 || answers.length > MOST_ANSWERS)
                continue;
            const denied = claimsAmong(source, answers, context).find(({ about, isRight }) => about.length > 0 && about.every((index) => index < correct !== isRight));
            if (!denied)
                continue;
            const [says, made] = denied.isRight ? ['correct', 'wrong'] : ['wrong', 'correct'];
            const first = answers.slice(0, correct).map(({ shown }) => quote(shown));
            context.report({
                at: answers[denied.about[0]].range,
                message: `A comment calls this answer ${says}, but the order makes it ${made}: the answer key is ${first.join(', ')}. Put the correct ${correct === 1 ? 'answer' : 'answers'} first, or delete the comment.`,
            });
        }
    },
};
