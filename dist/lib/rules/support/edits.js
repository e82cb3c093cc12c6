import { deleteLines, isBlank } from '../../lesson/source.js';
export const replaceBlock = ({ line, endLine }, ...insert) => ({
    line,
    remove: endLine - line + 1,
    insert,
});
/**
 * Deletes the lines from `first` to `last`, and the blank lines above them. If text directly follows
 * `last`, the blank lines stay, because that text would otherwise join the block above.
 */
export function deleteBlock(source, first, last = first) {
    const isFollowed = !isBlank(source.line(last + 1));
    return deleteLines(isFollowed ? first : source.previousFilled(first) + 1, last);
}
/**
 * Returns `lines`, ready to insert at `line`. A blank line is added before them if the line above has
 * text.
 */
export const setApart = (source, line, ...lines) => isBlank(source.line(line - 1)) ? lines : ['', ...lines];
/**
 * Returns the divider, heading and blank lines that open the section `name` when inserted at
 * `line`.
 */
export const sectionOpening = (source, line, name) => setApart(source, line, '---', '', `## ${name}`, '');
