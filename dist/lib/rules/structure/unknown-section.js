import { hasRounds } from '../../lesson/game/game.js';
import { isSectionName, readingOf, SECTION_NAMES } from '../../lesson/grammar.js';
import { headingRange } from '../../lesson/markdown/block-text.js';
import { fixWith } from '../rule.js';
import { replaceBlock } from '../support/edits.js';
import { afterContent } from '../support/example.js';
import { lookAlikeNote } from '../support/look-alikes.js';
import { sectionLike } from '../support/markdown.js';
import { anyOf, quote } from '../../text/words.js';
import { fits, isPlainTypo, linesUnder } from './section-signs.js';
/**
 * Returns a fix for a section with an unknown name. The fix picks a known name that suits the section's
 * content, such as Practice for a question. Failing that, it makes the heading a subheading of the
 * prose above.
 */
function guess(document, { name, heading }, lines, taken) {
    const fitting = SECTION_NAMES.filter((other) => other !== 'Quiz' && fits(lines, other));
    if (fitting.length === 0 && hasRounds(document.yaml?.data.type) && !taken.has('Game Content')) {
        fitting.push('Game Content');
    }
    const above = document.sectionAt(heading.line - 1);
    const free = (fitting.length === 0 && above === undefined ? ['Content'] : fitting).find((other) => !taken.has(other));
    if (free) {
        taken.add(free);
        const title = free === 'Content' && name ? ['', `### ${name}`] : [];
        return [replaceBlock(heading, `## ${free}`, ...title)];
    }
    const isInProse = fitting.length === 0 && above !== undefined && readingOf(above) === 'prose';
    return isInProse && name ? [replaceBlock(heading, `### ${name}`)] : undefined;
}
export const unknownSection = {
    name: 'unknown-section',
    summary: 'a section with an unknown name',
    severity: 'error',
    required: true,
    fixes: {
        safe: 'Corrects the name if it is an obvious typo, or if the text under it fits only that section.',
        unsafe: 'Types the nearest section name, though the typed name is a real word. If no name is near, it names the section after what it holds, or makes the heading a `###`.',
    },
    reason: 'The JSON has a key for each of seven sections, and no place for any other.',
    example: afterContent('---\n\n## Excercise\n\nBuild a queue.', '---\n\n## Exercise\n\nBuild a queue.'),
    check(document, context) {
        const { source, outline } = document;
        let taken;
        for (const section of outline.sections) {
            const { name, heading } = section;
            if (isSectionName(name))
                continue;
            taken ??= new Set(outline.sections.map((other) => other.name));
            const lines = linesUnder(document, heading.endLine);
            const meant = sectionLike(name);
            const advice = meant
                ? `Did you mean "${meant}"?`
                : `Use ${anyOf(SECTION_NAMES)}. For a subheading, type ### or delete the --- above.`;
            const fixes = meant && !taken.has(meant)
                ? fixWith([replaceBlock(heading, `## ${meant}`)], isPlainTypo(name, meant) || fits(lines, meant))
                : { unsafeFix: guess(document, section, lines, taken), repair: [] };
            context.report({
                at: headingRange(source, heading),
                message: `Unknown section ${quote(name)}.${lookAlikeNote(name)} ${advice}`,
                ...fixes,
            });
            if (meant)
                taken.add(meant);
        }
    },
};
