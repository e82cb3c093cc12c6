import { fenceUnclosed } from '../structure/fence-unclosed.js';
import { inFootnotes } from '../support/example.js';
import { isReferredTo } from './references.js';
export const footnoteUnused = {
    name: 'footnote-unused',
    summary: 'a footnote that nothing refers to',
    severity: 'warning',
    reason: 'Learners reach a footnote only through a reference to it in prose.',
    example: inFootnotes('[1: FIFO]\nFirst in, first out.\n\n[2: LIFO]\nLast in, first out.', '[1: FIFO]\nFirst in, first out.'),
    check(document, context) {
        const { source, footnotes } = document;
        if (footnotes.length === 0 || context.erred([fenceUnclosed]))
            return;
        for (const { number, line, start, end } of footnotes) {
            // A reference in GitHub's form, `[^1]`, counts as a use too, since footnote-caret already
            // reports it.
            if (isReferredTo(document, number))
                continue;
            context.report({
                at: { start: source.offset(line, start), end: source.offset(line, end) },
                message: `Nothing refers to footnote ${number}. Type [${number}] in the prose where it belongs, outside code, or delete the footnote.`,
            });
        }
    },
};
