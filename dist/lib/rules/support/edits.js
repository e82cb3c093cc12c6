import { deleteLines, isBlank } from '../../lesson/source.js';
export const replaceBlock = ({ line, endLine }, ...insert) => ({
    line,
    remove: endLine - line + 1,
    insert,
});
/**
 * Deletes the lines from `first` to `last`, and the blank lines above them. Those blank lines stay
 * if text follows right below, which would otherwise join the block above.
 */
export function deleteBlock(source, first, last = first) {
    const isFollowed = !isBlank(source.line(last + 1));
    return deleteLines(isFollowed ? first : source.previousFilled(first) + 1, last);
}
/** Returns `lines` for insertion at `line`, with a blank line first if text stands right above. */
export const setApart = (source, line, ...lines) => isBlank(source.line(line - 1)) ? lines : ['', ...lines];
/**
 * Returns the divider, heading and blank lines that open the section `name` when inserted at
 * `line`.
 */
export const sectionOpening = (source, line, name) => setApart(source, line, '---', '', `## ${name}`, '');
