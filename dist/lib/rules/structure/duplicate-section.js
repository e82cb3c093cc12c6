import { isSectionName } from '../../lesson/grammar.js';
import { headingRange } from '../../lesson/markdown/block-text.js';
import { afterFrontMatter } from '../support/example.js';
export const duplicateSection = {
    name: 'duplicate-section',
    severity: 'error',
    required: true,
    reason: 'The JSON has one key for each section, so one of the two would be lost.',
    example: afterFrontMatter('# Queues\n\n---\n\n## Content\n\nFirst in.\n\n---\n\n## Content\n\nFirst out.', '# Queues\n\n---\n\n## Content\n\nFirst in.\n\nFirst out.'),
    check({ source, outline }, context) {
        const firstLines = new Map();
        for (const { name, heading } of outline.sections) {
            const first = firstLines.get(name);
            if (first === undefined)
                firstLines.set(name, heading.line);
            if (first === undefined || !isSectionName(name))
                continue;
            const mayBeRevision = name === 'Practice' && !outline.sections.some((other) => other.name === 'Revision');
            context.report({
                at: headingRange(source, heading),
                message: `A ${name} section already opens ${context.onLine(first)}. ${mayBeRevision ? 'Call this one "Revision", or delete it' : 'Join the two, or delete one'}.`,
            });
        }
    },
};
