import { isHeading } from '../../lesson/grammar.js';
import { headingText } from '../../lesson/markdown/block-text.js';
import { insertLines, isBlank } from '../../lesson/source.js';
import { citing } from '../rule.js';
import { deleteBlock } from '../support/edits.js';
import { afterFrontMatter } from '../support/example.js';
import { firstLine, sectionLike } from '../support/markdown.js';
export const headlineMisplaced = {
    name: 'headline-misplaced',
    summary: 'a headline that does not come first',
    severity: 'error',
    required: true,
    fixes: { unsafe: 'Moves the headline above the first section.' },
    reason: 'The headline comes first. Inside a section it is only text, and the lesson has no title.',
    example: afterFrontMatter('## Content\n\n# Queues\n\nText.', '# Queues\n\n---\n\n## Content\n\nText.'),
    check({ source, blocks }, context) {
        const hasDivider = blocks[0]?.type === 'thematicBreak';
        const [heading, headline] = blocks.slice(hasDivider ? 1 : 0, hasDivider ? 3 : 2);
        if (!heading || !headline || !isHeading(heading, 2) || !isHeading(headline, 1))
            return;
        const name = sectionLike(headingText(source, heading));
        if (!name)
            return;
        const top = blocks[0].line;
        const lines = source.lines.slice(headline.line, headline.endLine + 1);
        context.report({
            at: firstLine(source, headline),
            message: citing(heading.line, (onLine) => `The headline goes above the first section. Move it above "## ${name}" ${onLine}, with --- between them.`),
            unsafeFix: [
                insertLines(top, ...(isBlank(source.line(top - 1)) ? [] : ['']), ...lines, '', ...(hasDivider ? [] : ['---', ''])),
                deleteBlock(source, headline.line, headline.endLine),
            ],
        });
    },
};
