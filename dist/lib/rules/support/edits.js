import { deleteLines, isBlank } from '../../lesson/source.js';
export const replaceBlock = ({ line, endLine }, ...insert) => ({
    line,
    remove: endLine - line + 1,
    insert,
});
/** Deletes lines along with the blank ones above them, unless the next line needs those. */
export function deleteBlock(source, first, last = first) {
    const isFollowed = !isBlank(source.line(last + 1));
    return deleteLines(isFollowed ? first : source.previousFilled(first) + 1, last);
}
/** Lines to put at `line`, with a blank one first where text stands right above. */
export const setApart = (source, line, ...lines) => isBlank(source.line(line - 1)) ? lines : ['', ...lines];
/** The lines that open a section at `line`. */
export const sectionOpening = (source, line, name) => setApart(source, line, '---', '', `## ${name}`, '');
