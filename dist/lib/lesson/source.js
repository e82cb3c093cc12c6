export const replaceLine = (line, ...insert) => ({
    line,
    remove: 1,
    insert,
});
export const insertLines = (line, ...insert) => ({
    line,
    remove: 0,
    insert,
});
export const deleteLines = (line, last = line) => ({
    line,
    remove: last - line + 1,
    insert: [],
});
/** Whether a line has only spaces and tabs. As in Markdown, a non-breaking space counts as text. */
export function isBlank(line) {
    for (let index = 0; index < line.length; index++) {
        const code = line.charCodeAt(index);
        if (code !== 32 && code !== 9)
            return false;
    }
    return true;
}
function normalizeText(text) {
    const bare = text.charCodeAt(0) === 0xfeff ? text.replace(/^\ufeff+/, '') : text;
    return bare.includes('\r') ? bare.replace(/\r\n?/g, '\n') : bare;
}
/**
 * Applies line edits to an array that has one value for each line. `make` gives the values that an
 * edit inserts. An edit that overlaps an earlier edit is skipped.
 */
export function applyEdits(lines, edits, make) {
    const edited = [];
    let next = 0;
    for (const edit of edits.toSorted((a, b) => a.line - b.line)) {
        if (edit.line < next)
            continue;
        while (next < Math.min(edit.line, lines.length))
            edited.push(lines[next++]);
        for (const made of make(edit))
            edited.push(made);
        next = edit.line + edit.remove;
    }
    while (next < lines.length)
        edited.push(lines[next++]);
    return edited;
}
/**
 * Searches the ascending array `rising` for the last number that is at most `value`. Returns its
 * index, or -1.
 */
export function lastUpTo(rising, value) {
    let low = -1;
    let high = rising.length - 1;
    while (low < high) {
        const middle = (low + high + 1) >> 1;
        if (rising[middle] <= value)
            low = middle;
        else
            high = middle - 1;
    }
    return low;
}
/** A file's text with LF line ends. Lines and columns count from 0 here. */
export class Source {
    text;
    lines;
    starts = [];
    constructor(text) {
        this.text = normalizeText(text);
        this.lines = this.text.split('\n');
        let offset = 0;
        for (let index = 0; index < this.lines.length; index++) {
            this.starts.push(offset);
            offset += this.lines[index].length + 1;
        }
    }
    /** Returns the text of a line, or '' if the line number is out of range. */
    line(line) {
        return line >= 0 && line < this.lines.length ? this.lines[line] : '';
    }
    offset(line, column = 0) {
        return (this.starts[line] ?? this.text.length) + column;
    }
    lineEnd(line) {
        const isAboveLast = line >= 0 && line + 1 < this.starts.length;
        return isAboveLast ? this.starts[line + 1] - 1 : this.text.length;
    }
    lineAt(offset) {
        return Math.max(0, lastUpTo(this.starts, offset));
    }
    /** Returns the range of a line's text, without its indentation. */
    lineRange(line) {
        const indent = Math.max(0, this.line(line).search(/[^ \t]/));
        return { start: this.offset(line, indent), end: this.lineEnd(line) };
    }
    /** Returns the lines from `first` to `last` inclusive, without the final newline. */
    slice(first, last) {
        return this.text.slice(this.offset(first), this.lineEnd(last));
    }
    /** Returns the text with the edits applied. An edit that overlaps an earlier edit is skipped. */
    edited(edits) {
        return applyEdits(this.lines, edits, ({ insert }) => insert).join('\n');
    }
    /** The nearest line with text below `line`, or the number of lines if there is none. */
    nextFilled(line) {
        let next = line + 1;
        while (next < this.lines.length && isBlank(this.lines[next]))
            next++;
        return next;
    }
    /** The nearest line with text above `line`, or -1. */
    previousFilled(line) {
        let previous = line - 1;
        while (previous >= 0 && isBlank(this.line(previous)))
            previous--;
        return previous;
    }
}
