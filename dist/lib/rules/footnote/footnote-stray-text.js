import { inFootnotes } from '../support/example.js';
import { firstLine } from '../support/markdown.js';
export const footnoteStrayText = {
    name: 'footnote-stray-text',
    summary: 'text above the first footnote',
    severity: 'error',
    reason: 'Text above the first `[N: Name]` belongs to no footnote, so the app never shows it.',
    example: inFootnotes('Some terms:\n\n[1: FIFO]\nFirst in, first out.', '[1: FIFO]\nFirst in, first out.'),
    check({ source, footnoteBlocks: [first], footnotes }, context) {
        if (!first || footnotes[0]?.line === first.line)
            return;
        context.report({
            at: firstLine(source, first),
            message: 'This text belongs to no footnote. Put a line such as "[1: Name]" above it, or delete it.',
        });
    },
};
