import { GAP } from '../../lesson/grammar.js';
import { hasInlineContent } from '../../lesson/markdown/block.js';
/**
 * Finds the first `???` in each inline span of the given kinds, such as inline code, in the text
 * above the answers.
 */
export function gapsInSpans({ source, markdown }, question, kinds) {
    const found = [];
    const answersLine = question.answers[0]?.line ?? Infinity;
    for (const leaf of question.leaves) {
        if (leaf.line >= answersLine)
            break;
        if (!hasInlineContent(leaf))
            continue;
        for (const { kind, start, end } of markdown.spans(leaf)) {
            const index = kinds.includes(kind) ? source.text.slice(start, end).indexOf(GAP) : -1;
            if (index >= 0)
                found.push({
                    start: start + index,
                    end: start + index + GAP.length,
                    span: { start, end },
                    leaf,
                });
        }
    }
    return found;
}
/**
 * Returns the severity for a `???` that is not read as a gap, such as one in inline code. It is an
 * error if the question has no other gap, because then no answer is correct. Otherwise it is a warning.
 */
export const lostGapSeverity = ({ correct }) => correct === 0 ? 'error' : 'warning';
