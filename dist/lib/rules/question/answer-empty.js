import { isOnlyComments } from '../../lesson/comments.js';
import { correctCount } from '../../lesson/grammar.js';
import { itemText } from '../../lesson/markdown/block-text.js';
import { QUESTION_KINDS } from '../rule.js';
import { inPractice } from '../support/example.js';
import { isUnseen, lookAlikeNote } from '../support/look-alikes.js';
import { firstLine } from '../support/markdown.js';
import { deleteAnswer } from './answer-text.js';
const EMPTY_FENCE = /^(?:`{3,}[^`\n]*|~{3,}.*)(?:\n\s*(?:`{3,}|~{3,})?)?$/;
const NAMELESS_LINK = /^\[\s*\]\([^()]*\)$/;
const IN_BACKTICKS = 'If it is code, put it in backticks.';
/** Why an answer that has text shows none. */
function hiddenBecause(item, text) {
    if (item.children.every(({ type }) => type === 'definition'))
        return `Markdown reads it as a link definition. ${IN_BACKTICKS}`;
    if (isOnlyComments(text))
        return `It is an HTML comment. ${IN_BACKTICKS}`;
    if (NAMELESS_LINK.test(text))
        return `It is a link with no name. ${IN_BACKTICKS}`;
    if (EMPTY_FENCE.test(text))
        return 'It is a code block with no code: what follows the opening backticks names the language. Type the answer in single backticks.';
    return undefined;
}
export const answerEmpty = {
    name: 'answer-empty',
    severity: 'error',
    kinds: QUESTION_KINDS,
    fixes: { unsafe: 'Deletes an empty wrong answer. The author may have meant to type one there.' },
    reason: 'An empty answer shows learners a blank choice. So does an empty code block, a comment, or an invisible character.',
    example: inPractice('The ??? item leaves first.\n\n- oldest\n-\n- newest', 'The ??? item leaves first.\n\n- oldest\n- newest'),
    check({ source, questions }, context) {
        for (const { name, gaps, answers } of questions) {
            const correct = Math.max(1, correctCount(name, gaps.length));
            answers.forEach((item, index) => {
                const text = itemText(source, item);
                if (/^[\w"'(]|^`[^`]/.test(text))
                    return;
                // A typed entity or tag is an answer in the wrong form, which other rules mend.
                const isEmpty = !/^[&<]/.test(text) && isUnseen(text);
                const cause = isEmpty ? undefined : hiddenBecause(item, text);
                if (!isEmpty && !cause)
                    return;
                const mayGo = isEmpty && index >= correct;
                context.report({
                    at: firstLine(source, item),
                    message: cause
                        ? `This answer shows as nothing. ${cause}`
                        : `This answer is empty.${lookAlikeNote(text)} Type it after the bullet, or delete the line.`,
                    unsafeFix: mayGo ? [deleteAnswer(source, answers, index)] : undefined,
                });
            });
        }
    },
};
