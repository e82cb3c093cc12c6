import { isBulletList } from '../../lesson/grammar.js';
import { rawText } from '../../lesson/markdown/block.js';
import { deleteLines } from '../../lesson/source.js';
import { citing } from '../rule.js';
import { afterContent } from '../support/example.js';
import { firstLine } from '../support/markdown.js';
import { mayBeAnswers } from './places.js';
/**
 * Whether the last paragraph or heading above a list ends in a question mark. Code blocks between
 * that text and the list are skipped.
 */
function asksFor(source, blocks, list) {
    let above = list - 1;
    while (blocks[above]?.type === 'code')
        above--;
    const words = blocks[above];
    if (words?.type !== 'paragraph' && words?.type !== 'heading')
        return false;
    return /\?[*_\s]*$/.test(rawText(source, words).slice(-20));
}
export const quizTwoQuestions = {
    name: 'quiz-two-questions',
    summary: 'two questions in a Quiz',
    severity: 'error',
    reason: 'A Quiz holds one question, and only its last list holds answers. With two, the first question would get the answers of the second. Where the first list could be part of one question, this is a warning.',
    example: afterContent('---\n\n## Quiz\n\n### Which leaves first?\n\n- the oldest\n- the newest\n\n### Which call adds?\n\n- push\n- shift', '---\n\n## Quiz\n\n### Which leaves first?\n\n- the oldest\n- the newest'),
    check(document, context) {
        const { source } = document;
        for (const question of document.questions) {
            const { name, blocks, answers } = question;
            if (name !== 'Quiz' || answers.length === 0)
                continue;
            for (let index = 1; index < blocks.length - 2; index++) {
                const list = blocks[index];
                if (!mayBeAnswers(document, question, list) || list.children.length < 2)
                    continue;
                const next = blocks[index + (blocks[index + 1].type === 'thematicBreak' ? 2 : 1)];
                if (isBulletList(next))
                    continue;
                const bothAsk = asksFor(source, blocks, index) && asksFor(source, blocks, blocks.length - 1);
                if (next.type !== 'heading' && !bothAsk)
                    continue;
                // This is an error only if a second headline follows the first list and both lists come
                // after a question mark. Otherwise the two lists may belong to one question.
                const isSure = next.type === 'heading' && next.depth <= 3 && bothAsk;
                context.report({
                    at: firstLine(source, next),
                    message: citing(list.line, (onLine) => `A Quiz holds one question, and this starts a second. The list ${onLine} would stay in the text, and the first question would get the answers of this one. Move one of them to Practice, Revision or another lesson.`),
                    severity: isSure ? 'error' : 'warning',
                    repair: [deleteLines(list.endLine + 1, blocks.at(-1).endLine)],
                });
                break;
            }
        }
    },
};
