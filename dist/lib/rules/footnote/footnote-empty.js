import { inFootnotes } from '../support/example.js';
import { footnoteSyntax } from './footnote-syntax.js';
export const footnoteEmpty = {
    name: 'footnote-empty',
    summary: 'a footnote with no text',
    severity: 'error',
    reason: 'A footnote with no text opens an empty card.',
    example: inFootnotes('[1: FIFO]', '[1: FIFO]\nFirst in, first out.'),
    check({ source, footnotes }, context) {
        for (const { text, line, number } of footnotes) {
            if (text.trim() !== '' || context.erred([footnoteSyntax], line, line))
                continue;
            context.report({
                at: source.lineRange(line),
                message: `Footnote ${number} has no text. Type it on the next line, outside the brackets.`,
            });
        }
    },
};
