import { GAP } from '../../lesson/grammar.js';
import { hasInlineContent, rawText } from '../../lesson/markdown/block.js';
import { proseOf } from '../../lesson/markdown/prose.js';
import { insertLines } from '../../lesson/source.js';
import { QUESTION_KINDS } from '../rule.js';
import { setApart } from '../support/edits.js';
import { inPractice } from '../support/example.js';
import { rewrite } from '../support/rewrite.js';
import { gapInHtml } from './gap-in-html.js';
import { gapInInlineCode } from './gap-in-inline-code.js';
import { gapTwoMarks } from './gap-two-marks.js';
import { explainedBy, questionHeading } from './places.js';
/** Matches the ways in which other quiz tools write a gap, such as `___` or `[blank]`. */
const BLANK = /(?<![\w*])_{3,}(?![\w*])|\[blank\]|\? \? \?/gi;
/**
 * Returns edits that replace the question's blanks with gaps or, if it has no blanks, add one gap
 * above the answers.
 */
function addGap({ source, markdown }, { leaves, answers }) {
    const first = answers[0]?.line;
    const asked = leaves.filter(({ line }) => line < (first ?? 0));
    if (first === undefined || asked.length === 0)
        return undefined;
    const blanks = asked.flatMap((leaf) => {
        const text = hasInlineContent(leaf) ? proseOf(source, markdown, leaf) : rawText(source, leaf);
        const start = source.offset(leaf.line, leaf.column);
        return [...text.matchAll(BLANK)].map(({ 0: blank, index }) => ({
            start: start + index,
            end: start + index + blank.length,
        }));
    });
    if (blanks.length === 0)
        return [insertLines(first, ...setApart(source, first, GAP, ''))];
    const [from, to] = [blanks[0].start, blanks.at(-1).end];
    const text = blanks.map(({ start }, index) => source.text.slice(blanks[index - 1]?.end ?? from, start) + GAP);
    return rewrite(source, { start: from, end: to }, text.join(''));
}
export const gapMissing = {
    name: 'gap-missing',
    summary: 'a question with no gap',
    severity: 'error',
    kinds: QUESTION_KINDS,
    fixes: {
        unsafe: 'Puts gaps in place of blanks such as `___`, or else one gap above the answers. That makes the first answer correct, which may not be meant.',
    },
    reason: 'The gaps say how many answers are correct, so with none every answer is wrong. Only a Quiz needs no gap.',
    example: inPractice('Which item leaves first?\n\n- the oldest\n- the newest', 'Which item leaves first?\n\n???\n\n- the oldest\n- the newest'),
    check(document, context) {
        const { source, questions } = document;
        for (const question of questions) {
            const { correct, blocks } = question;
            if (correct > 0 || blocks.length === 0)
                continue;
            if (explainedBy([gapInHtml, gapInInlineCode, gapTwoMarks], question, context))
                continue;
            const isHidden = source.slice(blocks[0].line, blocks.at(-1).endLine).includes(GAP);
            context.report({
                at: questionHeading(source, question),
                message: `This question has no gap, so no answer is correct. Type ??? where the answer goes, or on a line of its own above the answers.${isHidden ? ' The ??? it has is escaped, or inside code, HTML or a link.' : ''}`,
                unsafeFix: isHidden ? undefined : addGap(document, question),
                repair: [],
            });
        }
    },
};
