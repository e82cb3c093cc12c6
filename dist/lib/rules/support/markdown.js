import { SECTION_NAMES } from '../../lesson/grammar.js';
import { HTML_KINDS } from '../../lesson/markdown/syntax.js';
import { misspelling } from '../../text/nearest.js';
import { isDashLine } from './look-alikes.js';
/**
 * Returns the range of a block's first line, which is where a problem of the whole block is marked.
 */
export const firstLine = (source, block) => ({
    start: source.offset(block.line, block.column),
    end: source.lineEnd(block.line),
});
export const BULLET_LINE = /^ {0,3}[-*+](?:[ \t]|$)/;
const SECTIONS = new Map(SECTION_NAMES.map((name) => [name.toLowerCase(), name]));
/** The section that `text` names in any letter case. */
export const sectionNamed = (text) => SECTIONS.get(text.toLowerCase());
/** A heading's text without its formatting or colon. */
export const bareHeading = (text) => text.replace(/[*_`:]/g, '').trim();
export const sectionLike = (text) => misspelling(bareHeading(text), SECTION_NAMES);
/** Finds the first `---` from line `first` to line `last` that has a section's heading under it. */
export function findSectionOpening(source, first, last) {
    for (let line = first + 1; line <= last; line++) {
        if (!source.line(line).startsWith('##'))
            continue;
        const rule = source.previousFilled(line);
        const name = isDashLine(source.line(rule)) && sectionLike(source.line(line).replace(/^#+/, ''));
        if (name && rule >= first)
            return { line: rule, name };
    }
    return undefined;
}
/**
 * If the lines from `first` to `last` end in a bullet list, returns the line of that list's first
 * bullet.
 */
export function findClosingBullets(source, first, last) {
    let found;
    for (let line = source.previousFilled(last + 1); line >= first; line = source.previousFilled(line)) {
        if (!BULLET_LINE.test(source.line(line)))
            break;
        found = line;
    }
    return found;
}
/**
 * Returns the pattern that closes an HTML block such as `<!--` or `<script>`. Returns undefined for
 * the kinds of HTML that simply end at a blank line.
 */
export function htmlEnd(source, block) {
    if (block.type !== 'html')
        return undefined;
    return HTML_KINDS.find(({ start }) => {
        start.lastIndex = block.column;
        return start.test(source.line(block.line));
    })?.end;
}
let placesTaken = 0;
/** Caches a function's result on each document, so that several rules can share the work. */
export function perDocument(find) {
    const place = placesTaken++;
    return (document) => (document.remembered[place] ??= find(document));
}
export const leavesOfType = ({ checkedLeaves }, type) => checkedLeaves.filter((leaf) => leaf.type === type);
