import { hasRounds } from '../../lesson/game/game.js';
import { isQuestionName, isSectionName, readingOf } from '../../lesson/grammar.js';
import { headingRange } from '../../lesson/markdown/block-text.js';
import { deleteBlock } from '../support/edits.js';
import { inContent } from '../support/example.js';
import { firstLine } from '../support/markdown.js';
import { frontMatterMissing } from '../front-matter/front-matter-missing.js';
import { headlineMissing } from './headline-missing.js';
export const emptySection = {
    name: 'empty-section',
    summary: 'a section with nothing in it',
    severity: 'warning',
    fixes: { unsafe: 'Deletes the heading and its divider.' },
    reason: 'An empty section, or a lesson with none, shows learners a blank card.',
    example: inContent('First in, first out.\n\n---\n\n## Footnotes', 'First in, first out.'),
    check({ source, yaml, outline: { preamble, sections } }, context) {
        if (sections.length === 0 &&
            preamble.length === 1 &&
            !context.erred([frontMatterMissing, headlineMissing])) {
            const message = 'This lesson has no section. Add ---, "## Content" and its text below the headline.';
            context.report({ at: firstLine(source, preamble[0]), message });
        }
        for (const { name, divider, heading, blocks } of sections) {
            if (blocks.length > 0 || !isSectionName(name) || isQuestionName(name))
                continue;
            // An empty "## Game Content" section in a game is reported by the game-empty rule instead.
            if (readingOf(name) === 'game' && hasRounds(yaml?.data.type))
                continue;
            context.report({
                at: headingRange(source, heading),
                message: `The ${name} section is empty. Write it, or delete the heading and the --- above it.`,
                unsafeFix: sections.length > 1 ? [deleteBlock(source, divider.line, heading.endLine)] : undefined,
                repair: [],
            });
        }
    },
};
