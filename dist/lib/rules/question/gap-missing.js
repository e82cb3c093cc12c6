import { GAP, isQuiz } from '../../lesson/grammar.js';
import { QUESTION_KINDS } from '../rule.js';
import { inPractice } from '../support/example.js';
import { gapInHtml } from './gap-in-html.js';
import { gapInInlineCode } from './gap-in-inline-code.js';
import { gapTwoMarks } from './gap-two-marks.js';
import { explainedBy, questionHeading } from './places.js';
export const gapMissing = {
    name: 'gap-missing',
    severity: 'error',
    kinds: QUESTION_KINDS,
    reason: 'The gaps say how many answers are correct, so with none every answer is wrong. Only a Quiz may go without.',
    example: inPractice('Which item leaves first?\n\n- the oldest\n- the newest', 'Which item leaves first?\n\n???\n\n- the oldest\n- the newest'),
    check({ source, questions }, context) {
        for (const question of questions) {
            const { gaps, blocks, name } = question;
            if (gaps.length > 0 || blocks.length === 0 || isQuiz(name))
                continue;
            if (explainedBy([gapInHtml, gapInInlineCode, gapTwoMarks], question, context))
                continue;
            const isHidden = source.slice(blocks[0].line, blocks.at(-1).endLine).includes(GAP);
            context.report({
                at: questionHeading(source, question),
                message: `This question has no gap, so no answer is correct. Type ??? where the answer goes, or on a line of its own above the answers.${isHidden ? ' The ??? it has is escaped, or inside code, HTML or a link.' : ''}`,
            });
        }
    },
};
