import { insertLines } from '../../lesson/source.js';
import { citing, fixWith } from '../rule.js';
import { afterContent } from '../support/example.js';
import { isDashLine } from '../support/look-alikes.js';
import { asks, linesUnder } from './section-signs.js';
import { dividerAt, findUnopened } from './unopened.js';
export const sectionRuleMissing = {
    name: 'section-rule-missing',
    summary: 'no --- above a section',
    severity: 'error',
    fixes: {
        safe: 'Adds `---`, where the heading can only open a section.',
        unsafe: 'The same, where the heading may be meant as a subheading.',
    },
    reason: 'With no `---` above it, a section heading is an ordinary subheading, and its text lands in the section above. Inside Content, where the lesson has that section elsewhere, this is a warning.',
    example: afterContent('## Exercise\n\nBuild a queue.', '---\n\n## Exercise\n\nBuild a queue.'),
    check(document, context) {
        const { source } = document;
        for (const { divider, above, line, name, isCertain } of findUnopened(document)) {
            if (divider !== 'missing')
                continue;
            const at = source.lineRange(line);
            // A line such as `- --` above the heading may be an answer or a mistyped divider. We cannot tell
            // which, so the fix that adds a divider is then marked as unsafe.
            const mayBeDivider = isDashLine(source.line(above));
            const opened = document.section(name);
            const edits = [insertLines(line, ...dividerAt(source, line), '')];
            if (opened && document.sectionAt(line) === 'Content') {
                // If a question follows this heading, question-in-content reports it instead.
                if (asks(linesUnder(document, line)))
                    continue;
                const message = citing(opened.heading.line, (onLine) => `This subheading looks like the ${name} section, which opens ${onLine}. Reword it, or make it ###.`);
                context.report({ at, message, severity: 'warning' });
            }
            else {
                const message = `--- is missing above this heading, so it does not open ${name}. Add a blank line and --- above it.`;
                context.report({
                    at,
                    message,
                    ...(opened ? { repair: edits } : fixWith(edits, isCertain && !mayBeDivider)),
                });
            }
        }
    },
};
