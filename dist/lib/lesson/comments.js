/**
 * Removes the HTML comments that are not part of a lesson: comments outside the sections, around a
 * whole section, and between or after the answers. Any other comment counts as text and stays in
 * the JSON.
 */
import { Document } from './document.js';
import { isFrontMatterFence } from './front-matter.js';
import { isBulletList, isHeading, readingOf, SECTION_NAMES } from './grammar.js';
import { isUnderlined } from './markdown/block-text.js';
import { leavesOf, rawText } from './markdown/block.js';
import { isGivenList } from './question.js';
import { isBlank, replaceLine, Source } from './source.js';
const OPEN = '<!--';
const CLOSE = '-->';
const SECTION_HEADING = new RegExp(`^(?:${OPEN})? {0,3}## +(?:${SECTION_NAMES.join('|')})[ \\t]*(?:${CLOSE})?[ \\t]*$`, 'm');
/** An empty comment, `<!-- -->`, is the usual way to separate two lists in Markdown. */
const EMPTY_COMMENT = /^<!--\s*-->\s*$/;
/** Whether the text consists only of complete HTML comments. */
export function isOnlyComments(text) {
    let rest = text.trim();
    if (rest === '')
        return false;
    while (rest.startsWith(OPEN)) {
        const close = rest.indexOf(CLOSE, 2);
        if (close < 0)
            return false;
        rest = rest.slice(close + CLOSE.length).trimStart();
    }
    return rest === '';
}
/**
 * Whether a block holds only HTML comments. Returns false if another `<!--` is on a later line,
 * because the author may have forgotten a `-->`. Removing that block could drop text that the
 * author did not mean to hide.
 */
function isComment(source, block) {
    if (block?.type !== 'html')
        return false;
    const text = rawText(source, block);
    return isOnlyComments(text) && !source.slice(block.line + 1, block.endLine).includes(OPEN);
}
function commentRuns(source, blocks) {
    const runs = [];
    for (let first = 0; first < blocks.length; first++) {
        let end = first;
        while (isComment(source, blocks[end]))
            end++;
        if (end > first)
            runs.push({ first, end });
        first = end;
    }
    return runs;
}
/**
 * Returns an edit that deletes the lines `first` to `last`. Unless `mayJoin` is set, a blank line
 * is left if the text above and below would otherwise touch.
 */
function removal(source, first, last, mayJoin) {
    const end = isBlank(source.line(first - 1)) ? source.nextFilled(last) : last + 1;
    const touches = !isBlank(source.line(first - 1)) && !isBlank(source.line(end));
    return { line: first, remove: end - first, insert: touches && !mayJoin ? [''] : [] };
}
/**
 * Returns the edits that remove comments above the first section, between a divider and its
 * heading, or around a whole section.
 */
function amongSections(document) {
    const { source, blocks, outline, kind } = document;
    const firstSection = kind === 'lesson' ? (outline.sections[0]?.heading.line ?? Infinity) : 0;
    return commentRuns(source, blocks).flatMap(({ first, end }) => {
        const [line, last] = [blocks[first].line, blocks[end - 1].endLine];
        if (kind !== 'lesson')
            return kind === 'glossary' && first === 0 ? [removal(source, line, last, false)] : [];
        if (!document.frontMatter) {
            const hidesIt = first === 0 && isFrontMatterFence(source.line(source.nextFilled(last)));
            return hidesIt ? [removal(source, line, last, true)] : [];
        }
        const divider = blocks[first - 1]?.type === 'thematicBreak' ? blocks[first - 1] : undefined;
        // If a round of a game has `---` directly under it, Markdown reads the round as an underlined
        // heading. Such a heading does not start a section.
        const isRound = blocks[end] && isUnderlined(blocks[end]) && document.readingAt(line) === 'game';
        if (divider && isHeading(blocks[end], 2) && !isRound)
            return [removal(source, line, last, false)];
        const text = source.slice(line, last);
        const section = text.search(SECTION_HEADING);
        if (section < 0)
            return line < firstSection ? [removal(source, line, last, false)] : [];
        // When a section is commented out but the `---` above it is not, that `---` is removed too.
        const ownsDivider = divider && /^\s*(?:<!--)?\s*$/.test(text.slice(0, section));
        return [removal(source, ownsDivider ? divider.line : line, last, false)];
    });
}
/**
 * Returns the edits that remove comments below an answer or at the end of its line. A comment that
 * is the whole answer is kept.
 */
function insideAnswer(source, item) {
    return leavesOf(item.children).flatMap((leaf) => {
        if (leaf.line > item.line && isComment(source, leaf))
            return [removal(source, leaf.line, leaf.endLine, true)];
        const text = source.line(leaf.endLine);
        if (leaf.type !== 'paragraph' || !text.trimEnd().endsWith(CLOSE))
            return [];
        const open = text.replace(/(`+)[^`]*\1|\\./g, (code) => ' '.repeat(code.length)).indexOf(OPEN);
        const ends = open > leaf.column && isOnlyComments(text.slice(open));
        return ends ? [replaceLine(leaf.endLine, text.slice(0, open).trimEnd())] : [];
    });
}
function amongAnswers(source, blocks) {
    const runs = commentRuns(source, blocks).filter(({ first, end }) => {
        if (!isBulletList(blocks[first - 1]))
            return false;
        if (end === blocks.length)
            return true;
        const partsLists = EMPTY_COMMENT.test(rawText(source, blocks[first])) && isGivenList(source, blocks, first - 1);
        return isBulletList(blocks[end]) && !partsLists;
    });
    if (runs.length > 0) {
        return runs.map(({ first, end }) => removal(source, blocks[first].line, blocks[end - 1].endLine, end < blocks.length));
    }
    const list = blocks.at(-1);
    return isBulletList(list) ? list.children.flatMap((item) => insideAnswer(source, item)) : [];
}
function inSection(source, reading, blocks) {
    if (reading === 'question')
        return amongAnswers(source, blocks);
    // A comment above the first footnote belongs to no footnote, so the comment is removed.
    const run = reading === 'footnotes' ? commentRuns(source, blocks)[0] : undefined;
    return run?.first === 0
        ? [removal(source, blocks[0].line, blocks[run.end - 1].endLine, false)]
        : [];
}
/**
 * Returns the edits that remove the outermost comments. Comments further inside, such as among the
 * answers, are found by a later pass.
 */
function commentEdits(document) {
    const { source, kind } = document;
    if (kind === 'manifest' || !source.text.includes(OPEN))
        return [];
    if (kind === 'question')
        return amongAnswers(source, document.blocks);
    const outer = amongSections(document);
    if (outer.length > 0)
        return outer;
    return document.outline.sections.flatMap(({ name, blocks }) => inSection(source, readingOf(name), blocks));
}
/**
 * Removing the comments takes up to four passes, one for each place where they can be: above the
 * front matter, between sections, between answers, and inside answers.
 */
const PASSES = 4;
/**
 * Returns the document without its comments, which is the form that is checked and compiled.
 * `onEdit` is called with the edits of each pass.
 */
export function withoutComments(document, onEdit) {
    for (let pass = 0; pass < PASSES; pass++) {
        const edits = commentEdits(document);
        if (edits.length === 0)
            break;
        onEdit?.(edits);
        document = document.edited(edits);
    }
    return document;
}
