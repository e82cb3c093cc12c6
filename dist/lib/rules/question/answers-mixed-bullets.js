import { isBulletList } from '../../lesson/grammar.js';
import { isGivenList } from '../../lesson/question.js';
import { replaceLine } from '../../lesson/source.js';
import { correctOnceFixed } from '../choice/answers.js';
import { fixWith, QUESTION_KINDS } from '../rule.js';
import { replaceBlock } from '../support/edits.js';
import { inPractice } from '../support/example.js';
import { firstLine } from '../support/markdown.js';
import { mayBeAnswers } from './places.js';
/**
 * Whether a list is tight, which here means that no blank line separates its first two items. If a
 * blank line separates two tight lists, the author probably meant them as separate lists.
 */
const isTight = ({ children: [first, second] }) => second?.line === first.endLine + 1;
/**
 * Returns the consecutive bullet lists at the end of the question that were probably meant as one
 * list of answers.
 */
function brokenList(document, question) {
    const { blocks } = question;
    let first = blocks.length - 1;
    if (!isBulletList(blocks[first]))
        return [];
    for (; mayBeAnswers(document, question, blocks[first - 1]); first--) {
        const above = blocks[first - 1];
        if (isGivenList(document.source, blocks, first - 1))
            break;
        if (blocks[first].line > above.endLine + 1 && isTight(above) && isTight(blocks[first]))
            break;
    }
    return blocks.slice(first);
}
/**
 * Whether the lists were surely meant as one. They may be separate on purpose if there is a blank
 * line among the items, or if a colon introduces a first list of several items.
 */
function isOneList(source, lists) {
    const lead = source.line(source.previousFilled(lists[0].line));
    const mayBeGiven = /:[*_\s]*$/.test(lead) && lists[0].children.length > 1;
    const items = lists.flatMap(({ children }) => children);
    return (!mayBeGiven && items.slice(1).every(({ line }, index) => line === items[index].endLine + 1));
}
/**
 * Returns edits that write the items in the given order, each with a dash as its bullet. Blank
 * lines between the items stay.
 */
const reordered = (source, items, order) => items.map((place, index) => {
    const { line, endLine } = order[index];
    return replaceBlock(place, source.line(line).replace(/[-*+]/, '-'), ...source.lines.slice(line + 1, endLine + 1));
});
export const answersMixedBullets = {
    name: 'answers-mixed-bullets',
    summary: 'answers with different bullets',
    severity: 'error',
    fixes: {
        safe: 'Gives all answers one bullet, where they stand together as one list and only the correct answer has another.',
        unsafe: 'The same where the odd bullet may mark an answer or be its own sign, as in `+ added line`, or the first list may belong to the question. An answer with a lone `+` moves to the top.',
    },
    kinds: QUESTION_KINDS,
    reason: 'A new bullet character starts a new list. Only the last list holds answers, so a wrong answer becomes the correct one.',
    example: inPractice('The ??? item leaves first.\n\n* oldest\n- newest\n- largest', 'The ??? item leaves first.\n\n- oldest\n- newest\n- largest'),
    check(document, context) {
        const { source } = document;
        for (const question of document.questions) {
            const lists = brokenList(document, question);
            if (lists.length < 2)
                continue;
            const items = lists.flatMap(({ children }) => children);
            const bulletOf = ({ line, column }) => source.line(line)[column];
            const uses = (bullet) => items.filter((item) => bulletOf(item) === bullet).length;
            const usual = ['-', '*', '+'].sort((a, b) => uses(b) - uses(a))[0];
            const second = lists[1];
            const start = source.offset(second.line, second.column);
            const edits = items
                .filter((item) => bulletOf(item) !== usual)
                .map((item) => replaceLine(item.line, source.line(item.line).replace(bulletOf(item), usual)));
            if (edits.length === 0)
                continue;
            const odd = items.filter((item) => bulletOf(item) !== usual);
            const correct = correctOnceFixed(question);
            // The author may have used a different bullet to mark the correct answer. So making all bullets
            // the same is safe only if the differing bullets are on the first answers, which their position
            // already makes correct.
            const marksNoOther = odd.length < items.length - odd.length &&
                odd.every((item) => items.indexOf(item) < correct);
            if (!marksNoOther &&
                usual === '-' &&
                odd.length === correct &&
                odd.every((item) => bulletOf(item) === '+')) {
                context.report({
                    at: firstLine(source, odd[0]),
                    message: 'A + does not say which answer is correct; the order does, and a new bullet starts a second list. Start every answer with -, and put the correct one first.',
                    unsafeFix: reordered(source, items, [
                        ...odd,
                        ...items.filter((item) => !odd.includes(item)),
                    ]),
                });
                continue;
            }
            context.report({
                at: { start, end: start + 1 },
                message: `The bullet changes from ${bulletOf(lists[0])} to ${bulletOf(second)} here, which starts a second list and would make the wrong answer correct. Start every answer with ${usual}.`,
                ...fixWith(edits, marksNoOther && isOneList(source, lists)),
            });
        }
    },
};
