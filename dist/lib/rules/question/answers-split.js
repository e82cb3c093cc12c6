import { isBulletList } from '../../lesson/grammar.js';
import { rawText } from '../../lesson/markdown/block.js';
import { isGivenList } from '../../lesson/question.js';
import { deleteLines } from '../../lesson/source.js';
import { fixWith, QUESTION_KINDS } from '../rule.js';
import { inPractice } from '../support/example.js';
import { isUnseen, nameLookAlike } from '../support/look-alikes.js';
import { firstLine } from '../support/markdown.js';
import { mayBeAnswers } from './places.js';
export const showsNothing = (source, block) => block?.type === 'definition' ||
    ((block?.type === 'paragraph' || block?.type === 'html') && isUnseen(rawText(source, block)));
export const answersSplit = {
    name: 'answers-split',
    summary: 'a list of answers that is cut in two',
    severity: 'error',
    kinds: QUESTION_KINDS,
    fixes: {
        safe: 'Deletes a line of nothing but invisible characters that cuts off a single answer.',
        unsafe: 'Deletes such a line between two longer lists, or `&nbsp;` or `<br>`. It may be there to keep the lists apart.',
    },
    reason: 'A line that shows as nothing still ends a list. Only the last list holds answers, so the correct one stays in the question and a wrong one takes its place. Where the line may be meant, this is a warning.',
    example: inPractice('The ??? item leaves first.\n\n- oldest\n\n\u00a0\n\n- newest', 'The ??? item leaves first.\n\n- oldest\n\n- newest'),
    check(document, context) {
        const { source } = document;
        for (const question of document.questions) {
            const { blocks } = question;
            const below = blocks.length - 1;
            let above = below - 1;
            while (showsNothing(source, blocks[above]))
                above--;
            if (above === below - 1 || !isBulletList(blocks[below]))
                continue;
            if (!mayBeAnswers(document, question, blocks[above]) || isGivenList(source, blocks, above))
                continue;
            const unseen = blocks.slice(above + 1, below);
            const text = source.slice(unseen[0].line, unseen.at(-1).endLine);
            const defines = unseen.some(({ type }) => type === 'definition');
            const edits = [deleteLines(unseen[0].line, blocks[below].line - 1)];
            // Authors sometimes keep two lists apart with a line that shows nothing. So the split may be
            // deliberate if the line is visible in the source, like `&nbsp;`, or if both lists have several
            // items.
            const mayBeMeant = /[&<\\]/.test(text) || [above, below].every((list) => blocks[list].children.length > 1);
            const what = defines
                ? 'A link definition'
                : `This line holds ${nameLookAlike(text) ?? 'nothing that shows'}, which`;
            context.report({
                at: firstLine(source, unseen[0]),
                message: `${what} splits the answers in two lists, so the first answer below it would be correct. ${defines ? 'Move it above the answers' : 'Delete the line'}.`,
                severity: defines || mayBeMeant ? 'warning' : 'error',
                ...(defines ? { repair: edits } : fixWith(edits, !mayBeMeant)),
            });
        }
    },
};
