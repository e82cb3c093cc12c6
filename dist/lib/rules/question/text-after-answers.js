import { isBulletList } from '../../lesson/grammar.js';
import { deleteLines } from '../../lesson/source.js';
import { QUESTION_KINDS } from '../rule.js';
import { inPractice } from '../support/example.js';
import { firstLine } from '../support/markdown.js';
import { mayBeAnswers } from './places.js';
export const textAfterAnswers = {
    name: 'text-after-answers',
    severity: 'error',
    required: true,
    kinds: QUESTION_KINDS,
    reason: 'The answers are the list that ends the section. With anything below it, the question has none.',
    example: inPractice('The ??? item leaves first.\n\n- oldest\n- newest\n\nThink of a bus stop.', 'The ??? item leaves first. Think of a bus stop.\n\n- oldest\n- newest'),
    check(document, context) {
        const { source } = document;
        for (const question of document.questions) {
            const { blocks, gaps } = question;
            const list = blocks.findLastIndex(isBulletList);
            const after = blocks[list + 1];
            if (!after || !mayBeAnswers(document, question, blocks[list]))
                continue;
            if ((gaps.at(-1) ?? -1) >= source.offset(after.line))
                continue;
            context.report({
                at: firstLine(source, after),
                message: after.type === 'thematicBreak'
                    ? 'The answers must come last, and this rule opens no section. Delete it, or put a ## heading under it.'
                    : 'The answers must come last. Move this above them, or delete it.',
                repair: [deleteLines(after.line, blocks.at(-1).endLine)],
            });
        }
    },
};
