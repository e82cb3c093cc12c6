import { isHeading } from '../../lesson/grammar.js';
import { afterFrontMatter } from '../support/example.js';
import { firstLine } from '../support/markdown.js';
import { duplicateHeadline } from './duplicate-headline.js';
export const strayText = {
    name: 'stray-text',
    severity: 'error',
    required: true,
    reason: 'Text outside every section has no place in the JSON, and would be lost.',
    example: afterFrontMatter('# Queues\n\nFirst in, first out.', '# Queues\n\n---\n\n## Content\n\nFirst in, first out.'),
    check({ source, outline: { preamble, sections } }, context) {
        if (preamble.length < 2)
            return;
        const headline = preamble.findIndex((block) => isHeading(block, 1));
        const hasContent = sections.some(({ name }) => name === 'Content' || name === 'Exercise');
        for (const run of [preamble.slice(0, headline), preamble.slice(headline + 1)]) {
            const stray = run.find(({ type }) => type !== 'thematicBreak') ?? run[0];
            if (!stray || context.erred([duplicateHeadline], stray.line, stray.line))
                continue;
            const advice = hasContent
                ? 'Move it into one, or delete it.'
                : 'Put --- and "## Content" above it, below the headline.';
            context.report({
                at: firstLine(source, stray),
                message: stray.type === 'thematicBreak'
                    ? 'This rule opens no section. Delete it.'
                    : `This text belongs to no section. ${advice}`,
            });
        }
    },
};
