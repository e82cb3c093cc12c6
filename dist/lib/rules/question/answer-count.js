import { isAskedAs } from '../../lesson/asking.js';
import { isBulletList } from '../../lesson/grammar.js';
import { Source } from '../../lesson/source.js';
import { QUESTION_KINDS } from '../rule.js';
import { inPractice } from '../support/example.js';
import { showsNothing } from './answers-split.js';
function findingOf(source, { asking, answers, gaps, correct }) {
    const [first, second] = answers;
    if (isAskedAs(asking, 'free-form')) {
        if (asking.formats.length > 1)
            return undefined;
        if (gaps.length > 1) {
            return {
                at: source.lineRange(source.lineAt(gaps[1])),
                message: 'A free-form question has one field to write in. Leave one ???, on a line of its own, and one model answer.',
            };
        }
        return (second && {
            at: second.range,
            message: 'A free-form question has one model answer, and no options. Move this to the rubric, under "acceptedAnswers" or "incorrectExamples".',
        });
    }
    // A question with a rubric was meant to be free-form, and question-rubric reports its settings
    // instead.
    if (!first || second || correct !== 1 || asking.rubric || !isAskedAs(asking, 'fill-in-the-gap'))
        return undefined;
    return {
        at: first.range,
        message: 'This is the only option, so there is nothing to choose from. Add a wrong answer below it.',
    };
}
export const answerCount = {
    name: 'answer-count',
    summary: 'too few or too many options',
    severity: 'warning',
    kinds: QUESTION_KINDS,
    reason: 'A learner who picks needs at least two options. One who writes, in a `free-form` question, gets one field and no options: its one answer is the model answer.',
    example: inPractice('The ??? item leaves first.\n\n- oldest', 'The ??? item leaves first.\n\n- oldest\n- newest'),
    check({ source, questions }, context) {
        // This rule is skipped after any error, because the in-memory repair of that error may have dropped
        // an answer or a setting.
        if (context.erred())
            return;
        for (const question of questions) {
            const finding = findingOf(source, question);
            if (!finding)
                continue;
            // The second answer may only seem to be missing. Markdown may have read it as part of the first
            // answer, as a divider, or as a separate list above. Other rules report each of those cases.
            const runsOn = question.answers.some(({ item }) => /^\S|^\s+[-*+] /.test(source.line(item.line + 1)) && item.endLine > item.line);
            const isCutShort = /^ {0,3}[-*] /.test(source.line(source.nextFilled(question.blocks.at(-1)?.endLine ?? 0)));
            const isSplit = question.prompt.some((block, index) => isBulletList(block) && showsNothing(source, question.prompt[index + 1]));
            if (!runsOn && !isCutShort && !isSplit)
                context.report(finding);
        }
    },
};
