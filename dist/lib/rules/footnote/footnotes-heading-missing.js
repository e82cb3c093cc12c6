import { footnoteLabel } from '../../lesson/footnotes.js';
import { isSectionName, readingOf } from '../../lesson/grammar.js';
import { insertLines, isBlank, replaceLine } from '../../lesson/source.js';
import { citing, fixWith } from '../rule.js';
import { dividerAt } from '../structure/unopened.js';
import { setApart } from '../support/edits.js';
import { inContent } from '../support/example.js';
import { firstLine, sectionLike } from '../support/markdown.js';
import { isReferredTo } from './references.js';
export const footnotesHeadingMissing = {
    name: 'footnotes-heading-missing',
    summary: 'footnotes outside their section',
    severity: 'error',
    fixes: {
        safe: 'Adds the heading between a divider and a label that the text refers to.',
        unsafe: 'The same if there is no divider or no reference, though the text below may belong to the section above.',
    },
    reason: 'A footnote counts only in the Footnotes section. Anywhere else it is plain text in the section above.',
    example: inContent('A queue[1].\n\n---\n\n[1: FIFO]\nFirst in, first out.', 'A queue[1].\n\n---\n\n## Footnotes\n\n[1: FIFO]\nFirst in, first out.'),
    onlyIf: ({ source }) => /\[\d+:/.test(source.text),
    check(document, context) {
        const { source, outline: { sections }, } = document;
        const footnotes = document.section('Footnotes');
        for (const { name, blocks } of sections) {
            if (name === 'Footnotes' || !isSectionName(name))
                continue;
            const index = blocks.findIndex((block, at) => {
                const text = source.line(block.line);
                if (text[block.column] !== '[')
                    return false;
                const label = block.type === 'paragraph' && footnoteLabel(text);
                // A paragraph may also start with a slice such as `[1:3]`, or with a link. Neither is a
                // footnote.
                if (!label || !/\p{L}/u.test(label.name) || text[label.end] === '(')
                    return false;
                const isUsed = isReferredTo(document, label.number);
                // A sentence may start with a slice such as `[1:n]`. We take the label for a slice if no space
                // follows its colon, text follows its bracket, and no footnote reference has its number.
                if (!label.name.startsWith(' ') && text.slice(label.end).trim() && !isUsed)
                    return false;
                return blocks[at - 1]?.type === 'thematicBreak' || (readingOf(name) !== 'game' && isUsed);
            });
            const block = blocks[index];
            if (!block)
                continue;
            const at = firstLine(source, block);
            if (footnotes) {
                const message = citing(footnotes.heading.line, (onLine) => `This footnote stands outside the Footnotes section, which opens ${onLine}. Move it there.`);
                context.report({ at, message, severity: 'warning' });
                continue;
            }
            const above = blocks[index - 1];
            if (above &&
                above.line === above.endLine &&
                sectionLike(source.line(above.line).replace(/^ *#+/, '')) === 'Footnotes') {
                const opening = blocks[index - 2]?.type === 'thematicBreak' ? [] : [...dividerAt(source, above.line), ''];
                return context.report({
                    at: firstLine(source, above),
                    message: 'This heading opens no section. Type --- and "## Footnotes" here.',
                    unsafeFix: [replaceLine(above.line, ...opening, '## Footnotes')],
                });
            }
            const hasDivider = blocks[index - 1]?.type === 'thematicBreak';
            const lead = hasDivider
                ? setApart(source, block.line)
                : [...dividerAt(source, block.line), ''];
            const label = footnoteLabel(source.line(block.line));
            const isAlone = isBlank(source.line(block.line).slice(label.end));
            const edits = [insertLines(block.line, ...lead, '## Footnotes', '')];
            return context.report({
                at,
                message: `"## Footnotes" is missing above this line. Add it${hasDivider ? '' : ', with --- above it'}.`,
                ...fixWith(edits, hasDivider && isAlone && isReferredTo(document, label.number)),
            });
        }
    },
};
