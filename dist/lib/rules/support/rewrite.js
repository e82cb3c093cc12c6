/**
 * No fix is made for lines longer than this. Each fix holds a copy of its whole line, so many
 * mistakes on one huge line would fill the memory.
 */
const LONGEST_LINES = 2000;
/**
 * Returns the edits that replace a range with `text`, or no edits if the resulting lines would be
 * too long.
 */
export function rewrite(source, { start, end }, text) {
    const [first, last] = [source.lineAt(start), source.lineAt(end)];
    const [from, to] = [source.offset(first), source.lineEnd(last)];
    if (start - from + text.length + (to - end) > LONGEST_LINES)
        return [];
    const lines = source.text.slice(from, start) + text + source.text.slice(end, to);
    return [{ line: first, remove: last - first + 1, insert: lines.split('\n') }];
}
