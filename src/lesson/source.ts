/** Offsets into a source's text; `end` is exclusive. */
export interface Range {
  start: number;
  end: number;
}

/** A range of whole lines, including both `line` and `endLine`. */
export interface Lines {
  line: number;
  endLine: number;
}

/** An edit that replaces `remove` whole lines, starting at `line`, with the lines in `insert`. */
export interface Edit {
  line: number;
  remove: number;
  insert: string[];
}

export const replaceLine = (line: number, ...insert: string[]): Edit => ({
  line,
  remove: 1,
  insert,
});

export const insertLines = (line: number, ...insert: string[]): Edit => ({
  line,
  remove: 0,
  insert,
});

export const deleteLines = (line: number, last: number = line): Edit => ({
  line,
  remove: last - line + 1,
  insert: [],
});

/** Whether a line has only spaces and tabs. As in Markdown, a non-breaking space counts as text. */
export function isBlank(line: string): boolean {
  for (let index = 0; index < line.length; index++) {
    const code = line.charCodeAt(index);
    if (code !== 32 && code !== 9) return false;
  }
  return true;
}

function normalizeText(text: string): string {
  const bare = text.charCodeAt(0) === 0xfeff ? text.replace(/^\ufeff+/, '') : text;
  return bare.includes('\r') ? bare.replace(/\r\n?/g, '\n') : bare;
}

/**
 * Applies line edits to an array that has one value for each line. `make` gives the values that an
 * edit inserts. An edit that overlaps an earlier edit is skipped.
 */
export function applyEdits<T>(lines: T[], edits: Edit[], make: (edit: Edit) => T[]): T[] {
  const edited: T[] = [];
  let next = 0;
  for (const edit of edits.toSorted((a, b) => a.line - b.line)) {
    if (edit.line < next) continue;
    while (next < Math.min(edit.line, lines.length)) edited.push(lines[next++]!);
    for (const made of make(edit)) edited.push(made);
    next = edit.line + edit.remove;
  }
  while (next < lines.length) edited.push(lines[next++]!);
  return edited;
}

/**
 * Searches the ascending array `rising` for the last number that is at most `value`. Returns its
 * index, or -1.
 */
export function lastUpTo(rising: readonly number[], value: number): number {
  let low = -1;
  let high = rising.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (rising[middle]! <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** A file's text with LF line ends. Lines and columns count from 0 here. */
export class Source {
  readonly text: string;
  readonly lines: string[];
  private readonly starts: number[] = [];

  constructor(text: string) {
    this.text = normalizeText(text);
    this.lines = this.text.split('\n');
    let offset = 0;
    for (let index = 0; index < this.lines.length; index++) {
      this.starts.push(offset);
      offset += this.lines[index]!.length + 1;
    }
  }

  /** Returns the text of a line, or '' if the line number is out of range. */
  line(line: number): string {
    return line >= 0 && line < this.lines.length ? this.lines[line]! : '';
  }

  offset(line: number, column: number = 0): number {
    return (this.starts[line] ?? this.text.length) + column;
  }

  lineEnd(line: number): number {
    const isAboveLast = line >= 0 && line + 1 < this.starts.length;
    return isAboveLast ? this.starts[line + 1]! - 1 : this.text.length;
  }

  lineAt(offset: number): number {
    return Math.max(0, lastUpTo(this.starts, offset));
  }

  /** Returns the range of a line's text, without its indentation. */
  lineRange(line: number): Range {
    const indent = Math.max(0, this.line(line).search(/[^ \t]/));
    return { start: this.offset(line, indent), end: this.lineEnd(line) };
  }

  /** Returns the lines from `first` to `last` inclusive, without the final newline. */
  slice(first: number, last: number): string {
    return this.text.slice(this.offset(first), this.lineEnd(last));
  }

  /** Returns the text with the edits applied. An edit that overlaps an earlier edit is skipped. */
  edited(edits: Edit[]): string {
    return applyEdits(this.lines, edits, ({ insert }) => insert).join('\n');
  }

  /** The nearest line with text below `line`, or the number of lines if there is none. */
  nextFilled(line: number): number {
    let next = line + 1;
    while (next < this.lines.length && isBlank(this.lines[next]!)) next++;
    return next;
  }

  /** The nearest line with text above `line`, or -1. */
  previousFilled(line: number): number {
    let previous = line - 1;
    while (previous >= 0 && isBlank(this.line(previous))) previous--;
    return previous;
  }
}
