import { isHeading } from '../../lesson/grammar.js';
import { headingText, isUnderlined } from '../../lesson/markdown/block-text.js';
import { citing } from '../rule.js';
import { deleteBlock, replaceBlock } from '../support/edits.js';
import { inContent } from '../support/example.js';
import { firstLine } from '../support/markdown.js';
export const duplicateHeadline = {
    name: 'duplicate-headline',
    summary: 'a second headline',
    severity: 'error',
    fixes: { unsafe: 'Makes it a `###` subheading, or deletes it where it repeats the headline.' },
    kinds: ['lesson', 'glossary'],
    reason: 'A lesson or a glossary entry has one title. A second `#` is a subheading at the wrong level, or code that has lost its fence.',
    example: inContent('# In practice\n\nPrinters use one.', '### In practice\n\nPrinters use one.'),
    check(document, context) {
        const { source } = document;
        let first;
        for (const block of document.blocks) {
            if (!isHeading(block, 1))
                continue;
            first ??= block;
            if (block === first || document.readingAt(block.line) === 'game')
                continue;
            const title = headingText(source, block);
            const advice = isUnderlined(block)
                ? 'The === under this text makes another: delete it.'
                : 'For a subheading, type ###.';
            context.report({
                at: firstLine(source, block),
                message: citing(first.line, (onLine) => `There is one # headline, and it is ${onLine}. ${advice}`),
                unsafeFix: [
                    title === headingText(source, first)
                        ? deleteBlock(source, block.line, block.endLine)
                        : replaceBlock(block, `### ${title}`),
                ],
                repair: [],
            });
        }
    },
};
