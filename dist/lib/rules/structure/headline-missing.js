import { isHeading } from '../../lesson/grammar.js';
import { headingText } from '../../lesson/markdown/block-text.js';
import { insertLines, replaceLine } from '../../lesson/source.js';
import { quote } from '../../text/words.js';
import { fixWith } from '../rule.js';
import { afterFrontMatter } from '../support/example.js';
import { firstLine } from '../support/markdown.js';
const LONGEST_TITLE = 80;
export const headlineMissing = {
    name: 'headline-missing',
    summary: 'a lesson with no headline',
    severity: 'error',
    required: true,
    fixes: {
        safe: 'Gives a lone title of another level its one `#`.',
        unsafe: 'The same, where the `#` may belong to the word, as in `#define` or `#DIV/0!`, or a short first line has none.',
    },
    reason: 'The `#` headline, between the front matter and the first section, is the title that the app shows.',
    example: afterFrontMatter('#Queues\n\n---\n\n## Content\n\nText.', '# Queues\n\n---\n\n## Content\n\nText.'),
    check({ source, outline, blocks, bodyLine }, context) {
        const headline = outline.preamble.find((block) => isHeading(block, 1));
        if (headline) {
            if (headingText(source, headline) !== '')
                return;
            return context.report({
                at: firstLine(source, headline),
                message: "The headline is empty. Type the lesson's title after the #.",
            });
        }
        const first = blocks[0];
        const at = first ? firstLine(source, first) : source.lineRange(Math.max(0, bodyLine - 1));
        const mayBeTitle = first &&
            first === outline.preamble[0] &&
            (first.type === 'heading' || first.type === 'paragraph');
        const typed = mayBeTitle ? source.line(first.line).trim() : '';
        const title = typed.replace(/^#+\s*/, '');
        if (!first || !title) {
            const message = 'A headline must come before the first section. Add a line such as "# Title" below the front matter.';
            return context.report({
                at,
                message,
                repair: [insertLines(first?.line ?? bodyLine, '# Title')],
            });
        }
        const isMarked = /^#+\s/.test(typed);
        const isLikeTitle = first.line === first.endLine && title.length <= LONGEST_TITLE && !/[.:]$/.test(title);
        const edits = [replaceLine(first.line, `# ${title}`)];
        context.report({
            at,
            message: `The lesson has no headline, which starts with one # and a space. If this is it, type ${quote(`# ${title}`)}.`,
            ...(typed.startsWith('#') || isLikeTitle
                ? fixWith(edits, isMarked && outline.preamble.length === 1)
                : { repair: edits }),
        });
    },
};
