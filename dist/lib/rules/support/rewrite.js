/** Each fix carries its whole line, so many slips on one huge line would fill the memory. */
const LONGEST_LINES = 2000;
/** The edits that put `text` in place of a range. There are none for an overlong line. */
export function rewrite(source, { start, end }, text) {
    const [first, last] = [source.lineAt(start), source.lineAt(end)];
    const [from, to] = [source.offset(first), source.lineEnd(last)];
    if (start - from + text.length + (to - end) > LONGEST_LINES)
        return [];
    const lines = source.text.slice(from, start) + text + source.text.slice(end, to);
    return [{ line: first, remove: last - first + 1, insert: lines.split('\n') }];
}
