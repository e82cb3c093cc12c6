import { isBulletList } from '../../lesson/grammar.js';
import { holdsGap } from '../../lesson/question.js';
import { QUESTION_KINDS } from '../rule.js';
import { inPractice } from '../support/example.js';
import { firstLine } from '../support/markdown.js';
export const twoQuestions = {
    name: 'two-questions',
    severity: 'warning',
    kinds: QUESTION_KINDS,
    reason: 'A section holds one question. A list of answers half-way stays in the question, and its gap is filled from the last list.',
    example: inPractice('Add with ???.\n\n- push\n- shift\n\nTake with ???.\n\n- shift\n- push', 'Add with ???.\n\nTake with ???.\n\n- push\n- shift'),
    check({ source, questions }, context) {
        for (const { blocks, gaps } of questions) {
            for (let index = 1; index < blocks.length - 1; index++) {
                const block = blocks[index];
                if (!isBulletList(block) || holdsGap(source, gaps, block))
                    continue;
                if ((gaps[0] ?? Infinity) > source.offset(block.line))
                    continue;
                const isFollowed = gaps.at(-1) > source.offset(block.line) || isBulletList(blocks[index + 1]);
                if (!isFollowed && !holdsGap(source, gaps, blocks[index - 1]))
                    continue;
                context.report({
                    at: firstLine(source, block),
                    message: 'This looks like a first list of answers, but only the last list counts. Put all answers in that one, or move a question to a section of its own.',
                });
            }
        }
    },
};
