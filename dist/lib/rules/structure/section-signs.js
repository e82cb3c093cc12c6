import { GAP, isQuiz, readingOf, SECTION_NAMES } from '../../lesson/grammar.js';
import { isBlank } from '../../lesson/source.js';
import { isCertainTypo, respelling, sortedLetters } from '../support/certain-typo.js';
import { isDashLine } from '../support/look-alikes.js';
import { bareHeading, BULLET_LINE } from '../support/markdown.js';
/**
 * At most this many lines are read under a heading, so that a file with many headings stays fast to
 * check. No real question is longer.
 */
const MOST_LINES = 200;
/** Returns the non-blank lines under the line `heading`, up to the next divider or `##` heading. */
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
/**
 * Whether the lines look like a question: they end in a bullet, and have a `???` to fill in or, for a
 * Quiz, a headline with a question mark.
 */
export function asks(lines, name = '') {
    const isAsking = (text) => text.includes(GAP) || (isQuiz(name) && /^###.*\?\s*$/.test(text));
    return BULLET_LINE.test(lines.at(-1) ?? '') && lines.slice(0, -1).some(isAsking);
}
/**
 * Whether the lines have the content that is typical of the section `name`: a footnote for
 * Footnotes, or a question for a question section.
 */
export function fits(lines, name) {
    const reading = readingOf(name);
    if (reading === 'footnotes')
        return /^\[\d+:/.test(lines[0] ?? '');
    return reading === 'question' && asks(lines, name);
}
/**
 * Whether `typed` can only be a typo for the section's name, as "Revsion" is. "Quit", "Contest" and
 * "Exercises" are real words, so they may be meant.
 */
export function isPlainTypo(typed, name) {
    const word = bareHeading(typed);
    if (respelling(word, [name]))
        return true;
    const mayBeWord = word.length === name.length
        ? sortedLetters(word.toLowerCase()) !== sortedLetters(name.toLowerCase())
        : /[sd]$/i.test(word);
    return !mayBeWord && isCertainTypo(word, name, [...SECTION_NAMES]);
}
/**
 * Whether the heading on `line` was surely meant to open the section `name`, although its divider,
 * its `##` or its spelling is wrong.
 */
export function isSurelySection(document, line, typed, name) {
    if (fits(linesUnder(document, line), name))
        return true;
    if (!isPlainTypo(typed, name))
        return false;
    if (readingOf(name) !== 'prose')
        return readingOf(name) === 'game';
    // A subheading makes sense only inside prose. So a heading before the first section, or right
    // after a question's answers, must be meant to open a section.
    const above = document.sectionAt(line - 1);
    const { source } = document;
    let last = source.previousFilled(line);
    if (isDashLine(source.line(last)))
        last = source.previousFilled(last);
    return (above === undefined || (readingOf(above) === 'question' && BULLET_LINE.test(source.line(last))));
}
/** Returns the first of `names` that the lesson does not yet have as a section. */
export const freeName = (document, ...names) => names.find((name) => !document.section(name));
