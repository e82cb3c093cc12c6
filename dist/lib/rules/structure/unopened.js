import { isBlank } from '../../lesson/source.js';
import { setApart } from '../support/edits.js';
import { isDashLine } from '../support/look-alikes.js';
import { BULLET_LINE, htmlEnd, perDocument, sectionLike, sectionNamed, } from '../support/markdown.js';
import { isSurelySection } from './section-signs.js';
const HEADING = /^ {0,3}(-{3,}[ \t]*)?(#{1,6})[ \t]*([^#].{2,30})$/;
/**
 * Returns the lines to insert at `line` to make a valid divider: `---`, with a blank line before it if
 * the line above has text.
 */
export const dividerAt = (source, line) => setApart(source, line, '---');
function dividerAbove({ source, bodyLine }, above) {
    const text = source.line(above);
    if (above < bodyLine)
        return 'missing';
    if (/^-{3,}[ \t]*$/.test(text))
        return 'under-text';
    // A line such as `- --` is an answer and not a divider. A lone `-` right under other text is an
    // answer too.
    const isAnswer = BULLET_LINE.test(text) && (text.trim() !== '-' || !isBlank(source.line(above - 1)));
    if (isAnswer)
        return 'missing';
    if (isDashLine(text))
        return 'malformed';
    if (/^(?:-{3,} ?[^\s|-]{1,2}|[^\s|-]-{3,}|--[^\s|-]-?)$/.test(text.trim()) &&
        text.trim() !== '-->')
        return 'stray';
    return /[^\s|-][ \t]?-{3}$/.test(text.trimEnd()) ? 'joined' : 'missing';
}
function unopenedAt(document, line, block) {
    const { source } = document;
    const [, joined, marks, typed] = HEADING.exec(source.line(line)) ?? [];
    // A misspelt section name counts only after exactly `##`. At any other heading level, the name
    // must be spelt correctly.
    const name = typed && (marks === '##' || sectionNamed(typed.trim())) && sectionLike(typed);
    if (!name || document.isCode(line) || htmlEnd(source, block))
        return undefined;
    const above = joined ? line : source.previousFilled(line);
    const divider = joined ? 'joined' : dividerAbove(document, above);
    // Three things show that a section starts: a divider, `##` and a known name. A heading that has two
    // of the three was most likely meant to open a section.
    const signs = [divider !== 'missing', marks === '##', sectionNamed(typed.trim()) !== undefined];
    const shown = signs.filter(Boolean).length;
    if (shown < 2 && !(marks === '##' && document.readingAt(line) === 'question'))
        return undefined;
    const isCertain = shown === signs.length || isSurelySection(document, line, typed, name);
    return { name, line, above, divider, isCertain };
}
export const findUnopened = perDocument((document) => {
    const { source, blocks, outline } = document;
    const found = [];
    let next = 0;
    let line = document.bodyLine - 1;
    for (let mark; (mark = source.text.indexOf('#', source.offset(line + 1))) >= 0;) {
        line = source.lineAt(mark);
        while (blocks[next] && blocks[next].endLine < line)
            next++;
        const block = blocks[next];
        const isOpened = block.line === line && blocks[next - 1]?.type === 'thematicBreak';
        if (isOpened || block.type === 'code' || (block === outline.preamble[0] && block.depth === 1))
            continue;
        const unopened = unopenedAt(document, line, block);
        if (unopened)
            found.push(unopened);
    }
    return found;
});
