import { itemText } from '../../lesson/markdown/block-text.js';
import { deleteLines } from '../../lesson/source.js';
import { deleteBlock } from '../support/edits.js';
/** An answer as learners compare it with the others: the app drops one pair of backticks. */
export function shownAnswer(source, item) {
    const text = itemText(source, item);
    const isCode = text.length > 2 && text.startsWith('`') && text.indexOf('`', 1) === text.length - 1;
    return isCode ? text.slice(1, -1) : text;
}
/** Takes an answer out of its list, be that tight or loose. */
export function deleteAnswer(source, answers, index) {
    const { line, endLine } = answers[index];
    const next = answers[index + 1];
    return next ? deleteLines(line, next.line - 1) : deleteBlock(source, line, endLine);
}
