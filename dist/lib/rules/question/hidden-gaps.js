import { GAP } from '../../lesson/grammar.js';
import { hasInlineContent, rawText } from '../../lesson/markdown/block.js';
/** The first `???` in each inline span of some kinds, above the answers. */
export function gapsInSpans({ source, markdown }, question, kinds) {
    const found = [];
    const answersLine = question.answers[0]?.line ?? Infinity;
    for (const leaf of question.leaves) {
        if (leaf.line >= answersLine)
            break;
        if (!hasInlineContent(leaf))
            continue;
        const text = rawText(source, leaf);
        if (!text.includes(GAP) || !/[`<[]/.test(text))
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
/** A gap that does not count is an error only where it leaves the question with no correct answer. */
export const lostGapSeverity = ({ correct }) => correct === 0 ? 'error' : 'warning';
