import { GAP, isQuiz, readingOf, SECTION_NAMES } from '../../lesson/grammar.js';
import { isBlank } from '../../lesson/source.js';
import { isCertainSlip, respelling, sortedLetters } from '../support/certain-slip.js';
import { isDashLine } from '../support/look-alikes.js';
import { bareHeading, BULLET_LINE } from '../support/markdown.js';
/** No real question is longer, and many headings must not each read the whole file. */
const MOST_LINES = 200;
/** The lines with text under line `heading`, as far as the next divider or `##`. */
export function linesUnder(document, heading) {
    const { source } = document;
    const lines = [];
    const end = Math.min(source.lines.length, heading + MOST_LINES);
    for (let line = heading + 1; line < end; line++) {
        const text = source.line(line);
        const isDivider = isDashLine(text) && text.trim() !== '-';
        if ((isDivider || /^##[^#]/.test(text)) && !document.isCode(line))
            break;
        if (!isBlank(text))
            lines.push(text);
    }
    return lines;
}
/** Whether the lines are a question: a gap, or a Quiz's headline, and bullets at the end. */
export function asks(lines, name = '') {
    const isAsking = (text) => text.includes(GAP) || (isQuiz(name) && /^###.*\?\s*$/.test(text));
    return BULLET_LINE.test(lines.at(-1) ?? '') && lines.slice(0, -1).some(isAsking);
}
/** Whether the lines are what only a section of that name holds. */
export function fits(lines, name) {
    const reading = readingOf(name);
    if (reading === 'footnotes')
        return /^\[\d+:/.test(lines[0] ?? '');
    return reading === 'question' && asks(lines, name);
}
/** "Revsion" is a slip. "Quit", "Contest" and "Exercises" are words. */
export function isPlainSlip(typed, name) {
    const word = bareHeading(typed);
    if (respelling(word, [name]))
        return true;
    const mayBeWord = word.length === name.length
        ? sortedLetters(word.toLowerCase()) !== sortedLetters(name.toLowerCase())
        : /[sd]$/i.test(word);
    return !mayBeWord && isCertainSlip(word, name, [...SECTION_NAMES]);
}
/** Whether the heading on `line`, which lacks one sign of a section, can only open `name`. */
export function isSurelySection(document, line, typed, name) {
    if (fits(linesUnder(document, line), name))
        return true;
    if (!isPlainSlip(typed, name))
        return false;
    if (readingOf(name) !== 'prose')
        return readingOf(name) === 'game';
    // Only prose has subheadings: there are none before the first section, or after answers.
    const above = document.sectionAt(line - 1);
    const { source } = document;
    let last = source.previousFilled(line);
    if (isDashLine(source.line(last)))
        last = source.previousFilled(last);
    return (above === undefined || (readingOf(above) === 'question' && BULLET_LINE.test(source.line(last))));
}
/** The first of the names that no section has. */
export const freeName = (document, ...names) => names.find((name) => !document.section(name));
