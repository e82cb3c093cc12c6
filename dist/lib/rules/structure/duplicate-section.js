import { isQuestionName, isSectionName } from '../../lesson/grammar.js';
import { headingRange } from '../../lesson/markdown/block-text.js';
import { citing } from '../rule.js';
import { deleteBlock, replaceBlock } from '../support/edits.js';
import { afterFrontMatter } from '../support/example.js';
import { freeName } from './section-signs.js';
export const duplicateSection = {
    name: 'duplicate-section',
    summary: 'a section that is there twice',
    severity: 'error',
    required: true,
    fixes: {
        unsafe: 'Calls a second Practice "Revision" and the reverse, or joins two prose sections that follow each other.',
    },
    reason: 'The JSON has one key for each section, so one of the two would be lost.',
    example: afterFrontMatter('# Queues\n\n---\n\n## Content\n\nFirst in.\n\n---\n\n## Content\n\nFirst out.', '# Queues\n\n---\n\n## Content\n\nFirst in.\n\nFirst out.'),
    check(document, context) {
        const { source, outline } = document;
        const firstLines = new Map();
        let free = freeName(document, 'Revision', 'Practice');
        outline.sections.forEach(({ name, divider, heading }, index) => {
            const first = firstLines.get(name);
            if (first === undefined)
                firstLines.set(name, heading.line);
            if (first === undefined || !isSectionName(name))
                return;
            const renamed = name === 'Practice' || name === 'Revision' ? free : undefined;
            const mayJoin = !isQuestionName(name) && outline.sections[index - 1].name === name;
            if (renamed)
                free = undefined;
            context.report({
                at: headingRange(source, heading),
                message: citing(first, (onLine) => `A ${name} section already opens ${onLine}. ${renamed ? `Call this one "${renamed}", or delete it` : 'Join the two, or delete one'}.`),
                unsafeFix: renamed
                    ? [replaceBlock(heading, `## ${renamed}`)]
                    : mayJoin
                        ? [deleteBlock(source, divider.line, heading.endLine)]
                        : undefined,
                repair: [],
            });
        });
    },
};
