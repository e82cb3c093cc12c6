import { isBulletList, isQuestionName, readingOf, } from '../../lesson/grammar.js';
import { headingText } from '../../lesson/markdown/block-text.js';
import { readQuestion } from '../../lesson/question.js';
import { insertLines } from '../../lesson/source.js';
import { quote } from '../../text/words.js';
import { replaceBlock, setApart } from '../support/edits.js';
import { afterContent } from '../support/example.js';
import { firstLine, sectionLike } from '../support/markdown.js';
import { asks, freeName, linesUnder } from './section-signs.js';
/** A gap, or the end of a Quiz's headline. */
const MAY_ASK = /\?(?:\?\?|\s*$)/m;
/** Titles that announce a question, at any level of heading. */
const ANNOUNCES = /^(?:practi[cs]e|revis|review|quiz|questions?\b|test yourself|check yourself)/i;
/** Those that say nothing else. "Reviewing code" may stand above a real `???`, such as Scala's. */
const ONLY_ANNOUNCES = /^\W*(?:practi[cs]e|revision|review|quiz|questions?|(?:test|check) yourself)(?: questions?| time)?[\W\d]*$/i;
/** A heading's text, or that of a line which is nothing but a question's name, as `**Practice**` is. */
function titleOf(source, block) {
    if (block.type === 'heading')
        return headingText(source, block);
    const text = source.line(block.line).trim();
    const isShortLine = block.type === 'paragraph' && block.line === block.endLine && text.length < 16;
    return isShortLine && isQuestionName(sectionLike(text) ?? '') ? text : undefined;
}
function partsOf(source, blocks) {
    const parts = [];
    blocks.forEach((block, index) => {
        const title = titleOf(source, block);
        const isLoud = title !== undefined && (block.depth === 2 || ANNOUNCES.test(title.replace(/^\W+/, '')));
        const last = parts.at(-1);
        // The ### right under a section's heading is the question's own headline.
        const isHeadline = last?.isLoud && last.blocks.length === 0 && block.depth === 3;
        if (block.type === 'thematicBreak' || (title !== undefined && !isHeadline)) {
            parts.push({ opener: block, above: blocks[index - 1], isLoud, title, blocks: [] });
        }
        else {
            last?.blocks.push(block);
        }
    });
    return parts;
}
function holdsQuestion(document, { name, heading }, part) {
    const end = part.blocks.findLastIndex(isBulletList) + 1;
    if (end === 0 || (end < part.blocks.length && !part.isLoud))
        return false;
    const blocks = part.blocks.slice(0, end);
    if (sectionLike(part.title ?? '') === 'Quiz' &&
        asks(linesUnder(document, part.opener.endLine), 'Quiz'))
        return true;
    const read = readQuestion(document.source, document.markdown, { name, heading, blocks });
    return read.gaps.length > 0 && read.answers.length > 0;
}
function underHeading(document, { opener: heading, above, title = '' }, home) {
    const { source } = document;
    const like = sectionLike(title);
    const likely = like === 'Revision' || like === 'Quiz' ? [like] : [];
    const name = freeName(document, ...likely, 'Practice', 'Revision');
    const hasDivider = above?.type === 'thematicBreak';
    const advice = name
        ? `Type ${hasDivider ? '' : '--- and '}"## ${name}" here.`
        : 'The lesson has its Practice and its Revision already: move this question to another lesson.';
    const opening = hasDivider
        ? [`## ${name}`]
        : setApart(source, heading.line, '---', '', `## ${name}`);
    return {
        at: firstLine(source, heading),
        message: `${quote(title)} opens no section, so its question would stay in ${home}, answers and all. ${advice}`,
        severity: ONLY_ANNOUNCES.test(title) ? 'error' : 'warning',
        unsafeFix: name && [replaceBlock(heading, ...opening)],
    };
}
function underDivider(document, first, home) {
    const name = freeName(document, 'Practice', 'Revision');
    return {
        at: firstLine(document.source, first),
        message: `This looks like a question, but it is part of ${home}. Add "## Practice" or "## Revision" above it.`,
        unsafeFix: name && [insertLines(first.line, `## ${name}`, '')],
    };
}
export const questionInContent = {
    name: 'question-in-content',
    severity: 'warning',
    fixes: { unsafe: 'Opens the first of Practice and Revision that the lesson lacks.' },
    reason: 'A gap and a bullet list after a divider in Content or Exercise are most likely a question that has lost its heading. Under a heading such as "Review" they surely are one, and that is an error.',
    example: afterContent('---\n\nThe ??? item leaves first.\n\n- oldest\n- newest', '---\n\n## Practice\n\nThe ??? item leaves first.\n\n- oldest\n- newest'),
    check(document, context) {
        for (const section of document.outline.sections) {
            const { name, blocks } = section;
            if (readingOf(name) !== 'prose' || !blocks.some(isBulletList))
                continue;
            if (!MAY_ASK.test(document.source.slice(blocks[0].line, blocks.at(-1).endLine)))
                continue;
            // One at a time, since two fixes would both take the one free name.
            const part = partsOf(document.source, blocks).find((each) => holdsQuestion(document, section, each));
            if (!part)
                continue;
            return context.report(part.title === undefined
                ? underDivider(document, part.blocks[0], name)
                : underHeading(document, part, name));
        }
    },
};
