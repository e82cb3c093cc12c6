import { insertLines, isBlank } from '../../lesson/source.js';
import { fixWith } from '../rule.js';
import { inContent } from '../support/example.js';
import { findUnopened } from './unopened.js';
export const sectionRuleUnderText = {
    name: 'section-rule-under-text',
    summary: 'a --- right under a line of text',
    severity: 'error',
    fixes: {
        safe: 'Adds a blank line above the `---`.',
        unsafe: 'The same, where the heading may be meant as a subheading.',
    },
    reason: 'Right under a line of text, `---` underlines it as a heading, and the section below never opens.',
    example: inContent('First in, first out.\n---\n\n## Exercise\n\nBuild a queue.', 'First in, first out.\n\n---\n\n## Exercise\n\nBuild a queue.'),
    check(document, context) {
        const { source } = document;
        for (const { divider, above, name, isCertain } of findUnopened(document)) {
            if (divider !== 'under-text' || isBlank(source.line(above - 1)))
                continue;
            const effect = source
                .line(above - 1)
                .trimEnd()
                .endsWith('>')
                ? 'becomes part of the HTML'
                : 'turns the text into a heading';
            context.report({
                at: source.lineRange(above),
                message: `With no blank line above it, this --- ${effect} and does not open ${name}. Add a blank line above it.`,
                ...fixWith([insertLines(above, '')], isCertain),
            });
        }
    },
};
