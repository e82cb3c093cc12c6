import { GAP } from '../../lesson/grammar.js';
import { itemText } from '../../lesson/markdown/block-text.js';
import { shownText } from '../../lesson/shown.js';
import { quote } from '../../text/words.js';
import { correctOnceFixed } from '../choice/answers.js';
import { QUESTION_KINDS } from '../rule.js';
import { setApart } from '../support/edits.js';
import { inPractice } from '../support/example.js';
const NOUN = '(?:answers?|options?|choices?|ones?)';
const RIGHT = `(?:the )?(?:(?:correct|right)(?: ${NOUN})?|answers?|solution)`;
const WRONG = `(?:the )?(?:(?:wrong|incorrect|not correct)(?: ${NOUN})?|other ${NOUN}|distractors?|decoys?)`;
/**
 * Matches a line such as "Correct:" or "Wrong answers", also as a heading, in bold or after a
 * bullet. The last group captures an answer that follows the colon.
 */
const LABEL = new RegExp(`^(#{2,6} |[-*+] )?[*_]{0,2}(?:(${RIGHT})|${WRONG})[*_]{0,2}(?::[*_]{0,2}(?: +(.+))?)?$`, 'i');
const ITEM = /^\s*[-*+] +(\S.*)$/;
function labelAt(source, line) {
    const [whole, lead = '', right, inline] = LABEL.exec(source.line(line).trimEnd()) ?? [];
    if (!whole || inline?.includes(GAP))
        return undefined;
    const isItem = /^[-*+]/.test(lead);
    const label = { line, isRight: right !== undefined, end: line + 1 };
    if (inline)
        return isItem ? undefined : { ...label, texts: [inline] };
    const texts = [];
    for (let next = source.nextFilled(line); ITEM.test(source.line(next)); next = source.nextFilled(next)) {
        // "- Correct" is an ordinary answer and not a label, unless a list is indented under it.
        if (isItem && !/^\s/.test(source.line(next)))
            break;
        texts.push(ITEM.exec(source.line(next))[1]);
        label.end = next + 1;
    }
    return texts.length > 0 ? { ...label, texts } : undefined;
}
function labelsIn(document, { blocks }) {
    const { source } = document;
    const [first, last] = [blocks[0]?.line ?? 0, blocks.at(-1)?.endLine ?? -1];
    const labels = [];
    for (let line = first; line <= last; line++) {
        const label = document.isCode(line) ? undefined : labelAt(source, line);
        if (!label)
            continue;
        labels.push(label);
        line = label.end - 1;
    }
    return labels;
}
/**
 * Whether the label says "correct" or "right answer". Other labels are less certain: "Answer: 41"
 * may be a program's output, and "Right:" may be a direction.
 */
const isVerdict = (source, { line }) => /correct|right answer/i.test(source.line(line));
/**
 * Whether a label surely names the correct answer, even with no "Wrong:" label to go with it. "Correct:
 * 7" does not, because 7 may be a score.
 */
const namesAnAnswer = (source, label) => isVerdict(source, label) && !/^\W*correct\W*:\W*\d/i.test(source.line(label.line));
function oneList(source, first, last, texts) {
    const insert = setApart(source, first, ...texts.map((text) => `- ${text}`));
    return [{ line: first, remove: last - first + 1, insert }];
}
/**
 * Reports a question that ends in two labelled groups of answers, such as "Correct:" and "Wrong:".
 */
function twoLists(source, question, labels) {
    const [a, b] = labels.slice(-2);
    const last = question.blocks.at(-1).endLine;
    if (!a || !b || a.isRight === b.isRight || b.end <= last)
        return undefined;
    const [right, wrong] = a.isRight ? [a, b] : [b, a];
    const fits = right.texts.length === correctOnceFixed(question) && source.nextFilled(a.end - 1) === b.line;
    const edits = oneList(source, a.line, last, [...right.texts, ...wrong.texts]);
    return {
        at: source.lineRange(a.line),
        message: 'Labels do not say which answers are correct, and only the last list holds answers. Make one list, with the correct answers first and no labels.',
        severity: fits && isVerdict(source, right) ? 'error' : 'warning',
        unsafeFix: fits ? edits : undefined,
        repair: edits,
    };
}
/**
 * Reports a line such as "Answer: oldest", above or below the list, that names one of the listed
 * answers.
 */
function namedAnswer(source, question, labels) {
    const { blocks } = question;
    const label = labels.findLast(({ isRight, texts }) => isRight && texts.length === 1);
    const list = blocks.findLast(({ type, ordered, children }) => type === 'list' && !ordered && children.length > 1);
    if (!label || !list || correctOnceFixed(question) !== 1)
        return undefined;
    const bare = (text) => text
        .replace(/[`*_]|\.$/g, '')
        .trim()
        .toLowerCase();
    const named = list.children.find((item) => bare(itemText(source, item)) === bare(label.texts[0]));
    const isBelow = label.line > list.line && label.end > blocks.at(-1).endLine;
    const isAbove = list === blocks.at(-1) && source.nextFilled(label.end - 1) === list.line;
    if (!named || !(isBelow || isAbove))
        return undefined;
    const items = [named, ...list.children.filter((item) => item !== named)];
    const lines = items.flatMap(({ line, endLine }) => source.lines.slice(line, isBelow ? Math.min(endLine + 1, label.line) : endLine + 1));
    const [first, last] = [Math.min(label.line, list.line), blocks.at(-1).endLine];
    const isAdjacent = isAbove || source.previousFilled(label.line) <= list.endLine;
    const insert = setApart(source, first, ...lines);
    return {
        at: source.lineRange(label.line),
        message: `This line does not say which answer is correct; the order does. Put ${quote(shownText(itemText(source, named)))} first in the list, and delete this line.`,
        severity: isAbove && (named === list.children[0] || !namesAnAnswer(source, label))
            ? 'warning'
            : 'error',
        unsafeFix: isAdjacent ? [{ line: first, remove: last - first + 1, insert }] : undefined,
    };
}
export const answersLabelled = {
    name: 'answers-labelled',
    summary: 'answers split up under labels',
    severity: 'error',
    kinds: QUESTION_KINDS,
    fixes: {
        unsafe: 'Makes one list with the correct answers first, and deletes the labels. What looks like a label may belong to the question.',
    },
    reason: 'There is one list of answers, and its first ones are correct. Lists labelled "Correct" and "Wrong", or a line such as "Answer: oldest", change nothing in that, and learners see the label. Where the label could be part of the question, this is a warning.',
    example: inPractice('The ??? item leaves first.\n\nCorrect:\n\n- oldest\n\nWrong:\n\n- newest', 'The ??? item leaves first.\n\n- oldest\n- newest'),
    check(document, context) {
        const { source } = document;
        for (const question of document.questions) {
            const labels = labelsIn(document, question);
            if (labels.length === 0)
                continue;
            const finding = twoLists(source, question, labels) ?? namedAnswer(source, question, labels);
            if (finding)
                context.report(finding);
        }
    },
};
