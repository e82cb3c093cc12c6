import { GAP } from '../../lesson/grammar.js';
import { rawText } from '../../lesson/markdown/block.js';
import { replaceLine } from '../../lesson/source.js';
import { QUESTION_KINDS } from '../rule.js';
import { inPractice } from '../support/example.js';
import { questionHeading } from './places.js';
const COUNTED = /^ {0,3}(?:\d{1,2}[.)]|\(?[a-h]\)|[a-h]\.) +(?=\S)/i;
/**
 * Returns edits that replace the numbers or letters of a list with bullets. Returns undefined
 * unless the block is such a list, with one line for each item.
 */
function toBullets(source, block) {
    if ((!block.ordered && block.type !== 'paragraph') || rawText(source, block).includes(GAP))
        return undefined;
    const edits = [];
    for (let line = block.line; line <= block.endLine; line = source.nextFilled(line)) {
        if (!COUNTED.test(source.line(line)))
            return undefined;
        edits.push(replaceLine(line, source.line(line).replace(COUNTED, '- ')));
    }
    return edits.length > 1 ? edits : undefined;
}
export const answersMissing = {
    name: 'answers-missing',
    summary: 'a question with no answers',
    severity: 'error',
    required: true,
    kinds: QUESTION_KINDS,
    fixes: {
        unsafe: 'Makes bullets of a numbered or lettered list. The list may belong to the question, and its first item may not be the correct one.',
    },
    reason: 'A question cannot be answered without a bullet list to choose from.',
    example: inPractice('The ??? item leaves first.\n\n1. oldest\n2. newest', 'The ??? item leaves first.\n\n- oldest\n- newest'),
    check({ source, questions }, context) {
        for (const question of questions) {
            const { blocks, asked, answers } = question;
            if (blocks.length === 0 || asked.length > 0 || answers.length > 0)
                continue;
            const unsafeFix = blocks.length > 1 ? toBullets(source, blocks.at(-1)) : undefined;
            const advice = unsafeFix || blocks.at(-1).ordered
                ? 'Start each with "- ", not with a number or a letter, and put the correct ones first.'
                : 'End it with a blank line and one "- answer" line for each, the correct ones first.';
            context.report({
                at: questionHeading(source, question),
                message: `This question needs a bullet list of answers. ${advice}`,
                unsafeFix,
            });
        }
    },
};
