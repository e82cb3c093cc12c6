import { isHeading } from '../../lesson/grammar.js';
import { isUnderlined } from '../../lesson/markdown/block-text.js';
import { replaceLine } from '../../lesson/source.js';
import { fixWith } from '../rule.js';
import { afterContent } from '../support/example.js';
import { firstLine, sectionLike, sectionNamed } from '../support/markdown.js';
import { asks, isSurelySection, linesUnder } from './section-signs.js';
export const sectionHeading = {
    name: 'section-heading',
    summary: 'a malformed section heading',
    severity: 'error',
    fixes: {
        safe: 'Writes the heading with `## `, where it can only open a section.',
        unsafe: 'The same, where the heading may be meant as a subheading.',
    },
    reason: 'Only `## ` after a divider opens a section, and so does a heading underlined with dashes. With another number of `#`, or no space, its text lands in the section above. Where no divider stands above it, `### Practice` is an ordinary subheading.',
    example: afterContent('---\n\n### Exercise\n\nBuild a queue.', '---\n\n## Exercise\n\nBuild a queue.'),
    check(document, context) {
        const { source, blocks } = document;
        for (let index = 1; index < blocks.length; index++) {
            const block = blocks[index];
            if (blocks[index - 1].type !== 'thematicBreak' || isHeading(block, 2))
                continue;
            if (block.type === 'heading' ? isUnderlined(block) : block.type !== 'paragraph')
                continue;
            const line = source.line(block.line).trim();
            const typed = line.replace(/^#+|[ \t]#+$|\*\*/g, '').trim();
            const name = /^##[^#]/.test(line) ? sectionLike(typed) : sectionNamed(typed);
            if (!name)
                continue;
            const edits = [replaceLine(block.line, `## ${name}`)];
            const isTaken = document.section(name) !== undefined;
            // If a question follows this heading, question-in-content reports it instead.
            if (isTaken && asks(linesUnder(document, block.line)))
                continue;
            context.report({
                at: firstLine(source, block),
                message: `A section heading has two # and a space. Type "## ${name}"${isTaken ? ', or delete the --- above if this is a subheading' : ''}.`,
                ...(isTaken
                    ? { severity: 'warning' }
                    : fixWith(edits, isSurelySection(document, block.line, typed, name))),
            });
        }
    },
};
