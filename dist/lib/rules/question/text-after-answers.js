import { isBulletList } from '../../lesson/grammar.js';
import { isGivenList } from '../../lesson/question.js';
import { deleteLines, insertLines } from '../../lesson/source.js';
import { QUESTION_KINDS } from '../rule.js';
import { setApart } from '../support/edits.js';
import { inPractice } from '../support/example.js';
import { isUnseen, lookAlikeNote } from '../support/look-alikes.js';
import { firstLine } from '../support/markdown.js';
import { LONE_GAP, mayBeAnswers } from './places.js';
/**
 * Text with one of these words may reveal the correct answer, so the fix does not move it above the
 * answers.
 */
const TELLS_THE_ANSWER = /\b(?:answer|correct|explanation|because|solution)\b/i;
function diagnose(source, list, after) {
    const [first, last] = [after[0].line, after.at(-1).endLine];
    const text = source.slice(first, last);
    const repair = [deleteLines(list.endLine + 1, last)];
    if (isUnseen(text)) {
        const message = `The answers must come last, and this line only looks blank.${lookAlikeNote(text)} Delete it.`;
        return { message, fix: repair };
    }
    if (after[0].type === 'thematicBreak') {
        const message = 'The answers must come last, and this --- opens no section. Delete it, or put a ## heading under it.';
        return {
            message,
            repair,
            unsafeFix: after.every(({ type }) => type === 'thematicBreak') ? repair : undefined,
        };
    }
    const mayMove = after.every(({ type }) => type !== 'thematicBreak' && type !== 'heading') &&
        !TELLS_THE_ANSWER.test(text);
    const moved = setApart(source, list.line, ...source.lines.slice(first, last + 1), '');
    return {
        message: 'The answers must come last. Move this above them, or delete it.',
        repair,
        unsafeFix: mayMove ? [insertLines(list.line, ...moved), ...repair] : undefined,
    };
}
/**
 * Reports a gap on a line of its own at the end of the section, below the list that was probably
 * meant as the answers.
 */
function strayGap(source, { blocks, gaps }, list) {
    const [answers, gap] = [blocks[list], blocks.at(-1)];
    const text = source.slice(blocks[list + 1].line, gap.endLine);
    if (list === 0 || !LONE_GAP.test(text) || isGivenList(source, blocks, list))
        return undefined;
    const deleted = deleteLines(answers.endLine + 1, gap.endLine);
    if (gaps.length > 1) {
        const message = 'The answers must come last, and the question already has a gap. Delete this one.';
        return { message, unsafeFix: [deleted] };
    }
    const moved = insertLines(answers.line, ...setApart(source, answers.line, text.trim(), ''));
    return {
        message: 'The answers must come last. Move this gap above them, or, if that list belongs to the question, list the answers below it.',
        unsafeFix: [moved, deleted],
    };
}
export const textAfterAnswers = {
    name: 'text-after-answers',
    summary: 'text below the answers',
    severity: 'error',
    required: true,
    kinds: QUESTION_KINDS,
    fixes: {
        safe: 'Deletes a line that shows as nothing.',
        unsafe: 'Moves the text above the answers, or deletes a spare gap or a `---` with nothing under it. The text may belong to another section.',
    },
    reason: 'The answers are the list that ends the section. With anything below it, the question has none.',
    example: inPractice('The ??? item leaves first.\n\n- oldest\n- newest\n\nThink of a bus stop.', 'The ??? item leaves first.\n\nThink of a bus stop.\n\n- oldest\n- newest'),
    check(document, context) {
        const { source } = document;
        for (const question of document.questions) {
            const { blocks, gaps } = question;
            const list = blocks.findLastIndex(isBulletList);
            const after = blocks[list + 1];
            if (!after || !mayBeAnswers(document, question, blocks[list]))
                continue;
            const finding = (gaps.at(-1) ?? -1) >= source.offset(after.line)
                ? strayGap(source, question, list)
                : diagnose(source, blocks[list], blocks.slice(list + 1));
            if (finding)
                context.report({ at: firstLine(source, after), ...finding });
        }
    },
};
