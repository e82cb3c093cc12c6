import { replaceLine } from '../../lesson/source.js';
import { fixWith } from '../rule.js';
import { afterContent } from '../support/example.js';
import { lookAlikeNote } from '../support/look-alikes.js';
import { dividerAt, findUnopened } from './unopened.js';
export const sectionRuleMalformed = {
    name: 'section-rule-malformed',
    severity: 'error',
    fixes: {
        safe: 'Puts `---` on a line of its own.',
        unsafe: 'The same, where that drops a character or cuts a line of text, or the heading may be a subheading.',
    },
    reason: 'A divider is three plain dashes on a line of their own; `***` and `___` serve too. Without one, the section is swallowed by the one above.',
    example: afterContent('--\n\n## Exercise\n\nBuild a queue.', '---\n\n## Exercise\n\nBuild a queue.'),
    check(document, context) {
        const { source } = document;
        for (const { divider, above, line, name, isCertain } of findUnopened(document)) {
            const text = source.line(above);
            const at = source.lineRange(above);
            if (divider === 'malformed' || divider === 'stray') {
                const edits = [replaceLine(above, ...dividerAt(source, above))];
                context.report({
                    at,
                    message: `The rule above ${name} needs three plain dashes ${divider === 'stray' ? 'and nothing else on' : 'at the start of'} the line.${lookAlikeNote(text)} Type ---.`,
                    ...fixWith(edits, isCertain && divider === 'malformed'),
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
