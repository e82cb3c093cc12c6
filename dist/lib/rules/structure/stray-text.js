import { isHeading } from '../../lesson/grammar.js';
import { insertLines } from '../../lesson/source.js';
import { deleteBlock, sectionOpening, setApart } from '../support/edits.js';
import { afterFrontMatter } from '../support/example.js';
import { firstLine } from '../support/markdown.js';
import { duplicateHeadline } from './duplicate-headline.js';
import { freeName } from './section-signs.js';
/**
 * Returns edits that make the stray text the start of the Content section. `first` is the block
 * after the headline: either the stray text itself, or a divider above that text.
 */
function intoContent(document, first, stray) {
    const { source, outline } = document;
    const opening = first === stray
        ? sectionOpening(source, stray.line, 'Content')
        : setApart(source, stray.line, '## Content', '');
    const opens = insertLines(stray.line, ...opening);
    const next = outline.sections[0];
    if (next?.name === 'Content') {
        return [opens, deleteBlock(source, next.divider.line, next.heading.endLine)];
    }
    return freeName(document, 'Content') && [opens];
}
export const strayText = {
    name: 'stray-text',
    summary: 'text outside every section',
    severity: 'error',
    required: true,
    fixes: {
        unsafe: 'Opens Content above the text, or moves the opening of Content up to it. Deletes a divider that opens nothing.',
    },
    reason: 'Text outside every section has no place in the JSON, and would be lost.',
    example: afterFrontMatter('# Queues\n\nFirst in, first out.', '# Queues\n\n---\n\n## Content\n\nFirst in, first out.'),
    check(document, context) {
        const { source, outline: { preamble, sections }, } = document;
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
                    ? 'This divider opens no section. Delete it.'
                    : `This text belongs to no section. ${advice}`,
                unsafeFix: stray.type === 'thematicBreak'
                    ? run.map(({ line }) => deleteBlock(source, line))
                    : stray.line > (preamble[headline]?.line ?? Infinity)
                        ? intoContent(document, run[0], stray)
                        : undefined,
                repair: [],
            });
        }
    },
};
