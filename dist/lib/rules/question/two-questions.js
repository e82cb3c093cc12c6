import { isBulletList, isQuiz } from '../../lesson/grammar.js';
import { holdsGap, isGivenList } from '../../lesson/question.js';
import { insertLines } from '../../lesson/source.js';
import { QUESTION_KINDS } from '../rule.js';
import { sectionOpening } from '../support/edits.js';
import { inPractice } from '../support/example.js';
import { firstLine } from '../support/markdown.js';
import { showsNothing } from './answers-split.js';
/**
 * Returns an edit that moves a second question out of Practice and into a new Revision section, if the
 * lesson has no Revision section yet.
 */
function asRevision(document, name, next) {
    const { source, outline } = document;
    if (name !== 'Practice' || outline.sections.length === 0)
        return undefined;
    if (document.section('Revision'))
        return undefined;
    return next.type === 'thematicBreak'
        ? [insertLines(next.line + 1, '', '## Revision')]
        : [insertLines(next.line, ...sectionOpening(source, next.line, 'Revision'))];
}
export const twoQuestions = {
    name: 'two-questions',
    summary: 'two questions in one section',
    severity: 'warning',
    kinds: QUESTION_KINDS,
    fixes: {
        unsafe: 'Moves the second question to a new Revision section, if the lesson has none. The two may be meant as one question.',
    },
    reason: 'A section holds one question. A list of answers half-way stays in the question, and its gap is filled from the last list. A list that is introduced by a colon belongs to the question.',
    example: inPractice('Add with ???.\n\n- push\n- shift\n\nTake with ???.\n\n- shift\n- push', 'Add with ???.\n\n- push\n- shift\n\n---\n\n## Revision\n\nTake with ???.\n\n- shift\n- push'),
    check(document, context) {
        const { source } = document;
        for (const question of document.questions) {
            const { blocks, gaps, name } = question;
            for (let index = 1; index < blocks.length - 1; index++) {
                const block = blocks[index];
                if (!isBulletList(block) || holdsGap(source, gaps, block))
                    continue;
                const start = source.offset(block.line);
                const [gapAbove, gapBelow] = [(gaps[0] ?? Infinity) < start, (gaps.at(-1) ?? -1) > start];
                const listBelow = isBulletList(blocks[index + 1]);
                if (!gapAbove && !(isQuiz(name) && listBelow))
                    continue;
                if (!gapBelow && !listBelow && !holdsGap(source, gaps, blocks[index - 1]))
                    continue;
                if (isGivenList(source, blocks, index) || showsNothing(source, blocks[index + 1]))
                    continue;
                context.report({
                    at: firstLine(source, block),
                    message: 'This looks like a first list of answers, but only the last list counts. Put all answers in that one, or move a question to a section of its own.',
                    unsafeFix: gapBelow && !listBelow ? asRevision(document, name, blocks[index + 1]) : undefined,
                });
            }
        }
    },
};
