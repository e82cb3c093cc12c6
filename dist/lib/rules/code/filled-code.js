/**
 * Fills the gaps of each code block with the correct answers, so that rules can check the completed
 * code.
 */
import { GAP } from '../../lesson/grammar.js';
import { codeRange } from '../../lesson/markdown/block-text.js';
import { lastUpTo, Source } from '../../lesson/source.js';
import { leavesOfType, perDocument } from '../support/markdown.js';
function filled(source, leaf, question) {
    const { start, end } = codeRange(source, leaf);
    const { gaps = [], answers = [] } = question ?? {};
    const fillings = [];
    let code = '';
    let from = start;
    for (let index = lastUpTo(gaps, start - 1) + 1; index < gaps.length && gaps[index] < end; index++) {
        const [gap, answer] = [gaps[index], answers[index]];
        if (!answer)
            return undefined;
        code += source.text.slice(from, gap);
        fillings.push({ answer, gap, start: code.length, end: code.length + answer.shown.length });
        code += answer.shown;
        from = gap + GAP.length;
    }
    code += source.text.slice(from, end);
    function offsetOf(index) {
        const above = fillings.findLast((filling) => filling.start <= index);
        if (!above)
            return start + index;
        return index < above.end ? above.gap : above.gap + GAP.length + index - above.end;
    }
    return { leaf, question, language: leaf.fence?.language ?? '', code, fillings, offsetOf };
}
/**
 * Returns the lesson's code blocks with their gaps filled. Blocks inside an answer, and blocks with
 * a gap that has no answer, are left out.
 */
export const filledCodeOf = perDocument((document) => {
    const { source, questions } = document;
    const blocks = [];
    const starts = questions.map(({ blocks, heading }) => (blocks[0] ?? heading)?.line ?? 0);
    for (const leaf of leavesOfType(document, 'code')) {
        const above = questions[lastUpTo(starts, leaf.line)];
        const question = above && leaf.line <= (above.blocks.at(-1)?.endLine ?? -1) ? above : undefined;
        const isAnswer = leaf.line >= (question?.answers[0]?.line ?? Infinity);
        const block = !isAnswer && filled(source, leaf, question);
        if (block)
            blocks.push(block);
    }
    return blocks;
});
