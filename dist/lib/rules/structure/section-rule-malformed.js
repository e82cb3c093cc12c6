import { Document } from '../../lesson/document.js';
import { readingOf } from '../../lesson/grammar.js';
import { isBlank, replaceLine } from '../../lesson/source.js';
import { fixWith } from '../rule.js';
import { deleteBlock } from '../support/edits.js';
import { afterContent } from '../support/example.js';
import { isDashLine, lookAlikeNote } from '../support/look-alikes.js';
import { firstLine, sectionLike } from '../support/markdown.js';
import { dividerAt, findUnopened } from './unopened.js';
function checkUnderHeadings({ source, outline }, context) {
    for (const { name, blocks: [first, second], } of outline.sections) {
        if (first?.type !== 'thematicBreak' ||
            !second ||
            readingOf(name) === 'game' ||
            !isDashLine(source.line(first.line)))
            continue;
        // If a section's name follows the divider, the divider belongs to that next section, even if
        // its heading is mistyped.
        if (sectionLike(source.line(second.line).replace(/^#+/, '')))
            continue;
        context.report({
            at: firstLine(source, first),
            message: 'A divider goes above the heading only. Here learners see it as a line, so delete it.',
            severity: 'warning',
            unsafeFix: [deleteBlock(source, first.line)],
        });
    }
}
export const sectionRuleMalformed = {
    name: 'section-rule-malformed',
    summary: 'a mistyped --- above a section',
    severity: 'error',
    fixes: {
        safe: 'Puts `---` on a line of its own.',
        unsafe: 'The same, where that drops a character or cuts a line of text, or the heading may be a subheading.',
    },
    reason: 'A divider is three plain dashes on a line of their own; `***` and `___` work too. Without one, the section is swallowed by the one above. A second one, under the heading, is a warning.',
    example: afterContent('--\n\n## Exercise\n\nBuild a queue.', '---\n\n## Exercise\n\nBuild a queue.'),
    check(document, context) {
        const { source } = document;
        checkUnderHeadings(document, context);
        for (const { divider, above, line, name, isCertain } of findUnopened(document)) {
            const text = source.line(above);
            const at = source.lineRange(above);
            if (divider === 'malformed' || divider === 'stray') {
                const edits = [replaceLine(above, ...dividerAt(source, above))];
                const mayBeAnswer = text.trim() === '-' || !isBlank(source.line(above - 1)) || document.isCode(above);
                context.report({
                    at,
                    message: `The divider above ${name} needs three plain dashes ${divider === 'stray' ? 'and nothing else on' : 'at the start of'} the line.${lookAlikeNote(text)} Type ---.`,
                    ...fixWith(edits, isCertain && divider === 'malformed' && !mayBeAnswer),
                });
            }
            else if (divider === 'joined') {
                const isOnHeading = above === line;
                const lines = isOnHeading
                    ? [...dividerAt(source, above), text.slice(text.indexOf('#'))]
                    : [text.trimEnd().slice(0, -3).trimEnd(), '', '---'];
                context.report({
                    at,
                    message: `The --- above ${name} must stand on a line of its own, with a blank line above it.`,
                    ...fixWith([replaceLine(above, ...lines)], isCertain && isOnHeading),
                });
            }
        }
    },
};
