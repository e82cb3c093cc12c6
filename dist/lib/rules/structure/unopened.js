import { isQuestionName } from '../../lesson/grammar.js';
import { isBlank } from '../../lesson/source.js';
import { isDashLine } from '../support/look-alikes.js';
import { htmlEnd, perDocument, sectionLike, sectionNamed } from '../support/markdown.js';
const HEADING = /^ {0,3}(-{3,}[ \t]*)?(#{1,6})[ \t]*([^#].{2,30})$/;
/** The lines that put a sound rule in place of line `line`. */
export const ruleAt = (source, line) => isBlank(source.line(line - 1)) ? ['---'] : ['', '---'];
function ruleAbove({ source, bodyLine }, above) {
    const text = source.line(above);
    if (above < bodyLine)
        return 'missing';
    if (/^-{3,}[ \t]*$/.test(text))
        return 'under-text';
    const isEmptyAnswer = text.trim() === '-' && !isBlank(source.line(above - 1));
    if (isDashLine(text) && !isEmptyAnswer)
        return 'malformed';
    return /[^\s|-][ \t]?-{3}$/.test(text.trimEnd()) ? 'joined' : 'missing';
}
export const findUnopened = perDocument((document) => {
    const { source, blocks, outline } = document;
    const found = [];
    let next = 0;
    for (let line = document.bodyLine; line < source.lines.length; line++) {
        const text = source.lines[line];
        if (!text.includes('#'))
            continue;
        while (blocks[next] && blocks[next].endLine < line)
            next++;
        const block = blocks[next];
        const afterRule = block.line === line && blocks[next - 1]?.type === 'thematicBreak';
        if (afterRule || block.type === 'code' || (block === outline.preamble[0] && block.depth === 1))
            continue;
        const [, joined, marks, typed] = HEADING.exec(text) ?? [];
        const name = typed && sectionLike(typed);
        if (!name || document.isCode(line) || htmlEnd(source, block))
            continue;
        const above = joined ? line : source.previousFilled(line);
        const rule = joined ? 'joined' : ruleAbove(document, above);
        const isExact = sectionNamed(typed.trim()) !== undefined;
        const isMeant = marks === '##'
            ? isExact || rule !== 'missing' || isQuestionName(document.sectionAt(line) ?? '')
            : isExact && rule !== 'missing';
        if (isMeant)
            found.push({ name, line, above, rule });
    }
    return found;
});
