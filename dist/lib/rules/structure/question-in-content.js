import { GAP, isBulletList, isQuestionName, readingOf, } from '../../lesson/grammar.js';
import { headingText } from '../../lesson/markdown/block-text.js';
import { readQuestion } from '../../lesson/question.js';
import { insertLines } from '../../lesson/source.js';
import { quote } from '../../text/words.js';
import { LEAST_ANSWERS } from '../choice/answers.js';
import { replaceBlock, setApart } from '../support/edits.js';
import { afterContent } from '../support/example.js';
import { firstLine, sectionLike } from '../support/markdown.js';
import { asks, freeName, linesUnder } from './section-signs.js';
/** Titles that announce a question, at any level of heading. */
const ANNOUNCES = /^(?:practi[cs]e|revis|review|quiz|questions?\b|test yourself|check yourself)/i;
/**
 * Matches a title that is just the name of a question section, and so was surely meant to open one.
 * "Review" does not match, since a lesson may ask a casual question under that title.
 */
const NAMES_A_SECTION = /^\W*(?:practi[cs]e|revision|quiz)(?: question)?\W*$/i;
/**
 * Returns the text of a heading, or of a line such as `**Practice**` that holds only the name of a
 * question section.
 */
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
        // A ### right under a title such as "Quiz" is the question's own headline, so it starts no new
        // part.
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
/**
 * In these languages `???` may be real code or text rather than a gap, as in Scala or a shell's
 * wildcards. The pattern also matches '', for a fence with no language.
 */
const MAY_USE_THE_MARKS = /^(?:|scala|sc|bash|sh|shell|zsh|console|powershell|bat|cmd|plain-text|te?xt)$/i;
/**
 * Whether the question marks can only be a gap. After a word they may be punctuation, as in "What
 * next???".
 */
function isSurelyGap(source, { offset, length, leaf }) {
    if (length !== GAP.length)
        return false;
    if (leaf.type === 'code' && MAY_USE_THE_MARKS.test(leaf.fence?.language ?? ''))
        return false;
    const { start, end } = source.lineRange(source.lineAt(offset));
    const before = source.text.slice(Math.max(start, offset - 3), offset);
    const endsLine = /^[\s*_]*$/.test(source.text.slice(offset + length, end));
    return !(endsLine ? /[\p{L}\d`*_)"”]\s?$/u : /[\p{L}\d`)]$/u).test(before);
}
/**
 * Whether the part can only be a question: its title names a question section, it has a gap, and it
 * ends in a list of answers.
 */
function isSurelyQuestion({ source, markdown }, { opener, title = '', blocks }) {
    if (!NAMES_A_SECTION.test(title))
        return false;
    const { marks, answers } = readQuestion(source, markdown, {
        name: title,
        heading: opener,
        blocks,
    });
    return answers.length >= LEAST_ANSWERS && marks.some((each) => isSurelyGap(source, each));
}
function underHeading(document, part, home) {
    const { opener: heading, above, title = '' } = part;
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
        severity: isSurelyQuestion(document, part) ? 'error' : 'warning',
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
    summary: 'a question that has lost its heading',
    severity: 'warning',
    fixes: {
        unsafe: 'Starts a Practice section there, or a Revision section if the lesson already has a Practice.',
    },
    reason: 'A gap and a bullet list after a divider in Content or Exercise are most likely a question that has lost its heading. Under a title that names the section, such as `### Practice`, that is an error, unless the `???` may be punctuation or code, or text follows the list.',
    example: afterContent('---\n\nThe ??? item leaves first.\n\n- oldest\n- newest', '---\n\n## Practice\n\nThe ??? item leaves first.\n\n- oldest\n- newest'),
    check(document, context) {
        for (const section of document.outline.sections) {
            const { name, blocks } = section;
            if (readingOf(name) !== 'prose')
                continue;
            // Only the first misplaced question is reported. The fix puts a question in a section that the
            // lesson does not have yet, and two such fixes would both pick the same section.
            const part = partsOf(document.source, blocks).find((each) => holdsQuestion(document, section, each));
            if (!part)
                continue;
            return context.report(part.title === undefined
                ? underDivider(document, part.blocks[0], name)
                : underHeading(document, part, name));
        }
    },
};
