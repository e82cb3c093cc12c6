import { correctCount } from '../choice.js';
import { GAP, isQuiz, splitAnswers } from '../grammar.js';
import { codeLineStarts } from './read.js';
import { shifted, spanning, walk } from './walk.js';
function countGaps(node) {
    let gaps = 0;
    walk(node, ({ type }) => {
        if (type === 'questionGap')
            gaps++;
    });
    return gaps;
}
function codeLine(text, lang, start, room) {
    // Positions are capped at `room`, the length of the source line. The parsed code can be longer
    // than the source line, because in a list item the parser may turn part of a tab into spaces.
    const place = (from, to) => start
        ? {
            position: {
                start: shifted(start, Math.min(from, room)),
                end: shifted(start, Math.min(to, room)),
            },
        }
        : {};
    let column = 0;
    const children = text
        .split(/(\?{3})/)
        .filter(Boolean)
        .map((value) => {
        const position = place(column, (column += value.length));
        return value === GAP
            ? { type: 'questionGap', value, ...position }
            : { type: 'questionCodeSegment', lang, value, ...position };
    });
    return { type: 'questionCodeLine', children, ...place(0, text.length) };
}
function questionCode(code) {
    const parsed = codeLineStarts.get(code);
    const starts = parsed?.value === code.value ? parsed.starts : [];
    const children = code.value.split('\n').map((text, row) => {
        const end = (starts[row + 1]?.offset ?? code.position?.end.offset ?? 0) -
            (starts[row + 1] ? starts[row + 1].column : 0);
        return codeLine(text, code.lang, starts[row], Math.max(0, end - (starts[row]?.offset ?? 0)));
    });
    return { ...code, type: 'questionCode', children };
}
function markCode(node) {
    if (!('children' in node))
        return;
    const children = node.children;
    children.forEach((child, index) => {
        if (child.type === 'code' && child.value.includes(GAP))
            children[index] = questionCode(child);
        else
            markCode(child);
    });
}
const listOf = (list, items) => ({
    ...list,
    children: items,
    ...spanning(items[0], items.at(-1)),
});
/**
 * Returns a question's blocks with three things marked: the `###` headline, the code blocks that
 * have gaps, and the list of answers.
 */
export function toQuestion(name, blocks) {
    const children = blocks.map((block) => {
        if (block.type !== 'heading' || block.depth !== 3)
            return block;
        return { type: 'questionHeadline', children: block.children, ...spanning(block, block) };
    });
    const question = { type: 'root', children };
    markCode(question);
    const split = splitAnswers(children, (item) => countGaps(item) > 0);
    const [asked, answers] = [split.asked, split.answers];
    if (answers.length === 0)
        return children;
    const correct = correctCount(countGaps(question), !isQuiz(name));
    answers.forEach((item, index) => (item.correct = index < correct));
    const list = children.pop();
    return [
        ...children,
        ...(asked.length > 0 ? [listOf(list, asked)] : []),
        { ...listOf(list, answers), answers: true },
    ];
}
