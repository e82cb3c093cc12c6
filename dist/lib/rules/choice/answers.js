/** Checks on a list of answers. Both the rules for questions and the rules for games use them. */
import { correctAnswers } from '../../lesson/choice.js';
import { isOnlyComments } from '../../lesson/comments.js';
import { definitionAt } from '../../lesson/markdown/syntax.js';
import { fencedCode, lookOf } from '../../lesson/shown.js';
import { deleteLines, Source } from '../../lesson/source.js';
import { count, quote } from '../../text/words.js';
import { citing } from '../rule.js';
import { deleteBlock } from '../support/edits.js';
import { isUnseen, lookAlikeNote, nameLookAlike } from '../support/look-alikes.js';
import { repeats } from '../support/repeats.js';
/** With fewer answers than this, a learner has nothing to choose from. */
export const LEAST_ANSWERS = 2;
/**
 * Returns the number of correct answers, but at least 1. A question with no gap gets its own error,
 * so the other checks assume that the author will add one gap.
 */
export const correctOnceFixed = ({ correct }) => correct || 1;
/**
 * Returns the edit that deletes an answer from its list, whether or not blank lines separate the
 * answers.
 */
export function deleteAnswer(source, { answers }, index) {
    const { line, endLine } = answers[index];
    const next = answers[index + 1];
    return next ? deleteLines(line, next.line - 1) : deleteBlock(source, line, endLine);
}
/**
 * Returns the message for a question, or a round of a game, that has fewer answers than gaps, or fewer
 * answers than `least`.
 */
export function lackOfAnswers({ answers, correct }, noun, least) {
    if (answers.length >= Math.max(least, correct))
        return undefined;
    const listed = answers.length === 0 ? 'no answers' : `only ${count(answers.length, 'answer')}`;
    return correct > 1
        ? `This ${noun} has ${correct} gaps and ${listed}. List one for each gap, in the order of the gaps.`
        : `This ${noun} has ${listed}. List at least two under the prompt, each after "- ", with the correct one first.`;
}
const NAMELESS_LINK = /^\[\s*\]\([^()]*\)$/;
const IN_BACKTICKS = 'If it is code, put it in backticks.';
/**
 * Returns a sentence that explains why an answer shows as nothing although it has text, or
 * undefined if the answer does show.
 */
function hiddenBecause(text) {
    if (definitionAt(text, 0)?.end === text.length)
        return `Markdown reads it as a link definition. ${IN_BACKTICKS}`;
    if (isOnlyComments(text))
        return `It is an HTML comment. ${IN_BACKTICKS}`;
    if (NAMELESS_LINK.test(text))
        return `It is a link with no name. ${IN_BACKTICKS}`;
    if (fencedCode(text)?.trim() === '')
        return 'It is a code block with no code: what follows the opening backticks names the language. Type the answer in single backticks.';
    return undefined;
}
/** Finds the answers that a learner would see as blank. */
export function emptyAnswers(source, choice) {
    return choice.answers.flatMap((answer, index) => {
        const { text, range } = answer;
        // An answer such as `&nbsp;` or `<br>` does not count as empty, because answer-html reports it.
        const isEmpty = !/^[&<]/.test(text) && isUnseen(text);
        const cause = isEmpty ? undefined : hiddenBecause(text);
        if (!isEmpty && !cause)
            return [];
        const mayGo = isEmpty && index >= correctOnceFixed(choice) && choice.answers.length > LEAST_ANSWERS;
        const finding = {
            at: range,
            message: cause
                ? `This answer shows as nothing. ${cause}`
                : `This answer is empty.${lookAlikeNote(text)} Type it after the bullet${mayGo ? ', or delete the line' : ''}.`,
            // An answer that is an HTML comment, a link definition or a link with no text gets only a warning,
            // because the question may be about that very syntax.
            ...(cause && fencedCode(text) === undefined && { severity: 'warning' }),
            unsafeFix: mayGo ? [deleteAnswer(source, choice, index)] : undefined,
        };
        return [{ answer, finding }];
    });
}
const YES_OR_NO = /^(?:true|false|yes|no)\.?$/i;
/**
 * Whether a wrong answer may repeat a correct one on purpose. This is so if there are several gaps, and
 * their correct answers repeat or are all words like "true" and "false". The extra copies then let a
 * learner choose any of those answers for any gap.
 */
const hasDecoys = (key) => key.length > 1 && (new Set(key).size < key.length || key.every((text) => YES_OR_NO.test(text)));
function unseenIn(first, again) {
    const name = first.shown !== again.shown && nameLookAlike(first.shown + again.shown);
    return name ? ` They differ only by ${name}.` : '';
}
/** Reports each wrong answer that looks the same to a learner as an earlier answer. */
export function repeatedAnswers(source, choice) {
    const { answers, correct } = choice;
    if (correct === 0)
        return [];
    const repeated = repeats(answers, lookOf).filter(({ first, again }) => !again.correct && (first.correct || correct === 1));
    if (repeated.length === 0 || hasDecoys(correctAnswers(choice).map(({ shown }) => shown)))
        return [];
    const leavesEnough = answers.length - repeated.length >= LEAST_ANSWERS;
    const advice = `Reword this one${leavesEnough ? ', or delete it' : ''}.`;
    return repeated.map(({ first, again, index }) => ({
        at: again.range,
        message: citing(first.line, (onLine) => first.correct
            ? `${quote(again.shown)} is a wrong answer here, and the correct one ${onLine}.${unseenIn(first, again)} ${advice}`
            : `The wrong answer ${quote(again.shown)} is already ${onLine}.${unseenIn(first, again)} ${advice}`),
        unsafeFix: leavesEnough ? [deleteAnswer(source, choice, index)] : undefined,
    }));
}
