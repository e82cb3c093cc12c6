import { fenceLine } from '../markdown/fence.js';
import { deleteLines } from '../source.js';
export const DIVIDER = '---';
export const OPENER = '%exp';
export const CLOSER = '%';
export const ZERO_WIDTH = /[\u200b-\u200d\u2060\ufeff]/g;
const BULLET = /^[-*+](?:\s|$)/;
/** From this indentation on, Markdown sees neither a fence nor a divider. */
const CODE_INDENT = 4;
function kindOf(bare, indent) {
    if (bare === '')
        return 'blank';
    if (bare === OPENER)
        return 'opener';
    if (bare === CLOSER)
        return 'closer';
    if (bare === DIVIDER && indent < CODE_INDENT)
        return 'divider';
    return BULLET.test(bare) ? 'bullet' : 'text';
}
function classify(text) {
    const bare = text.replace(ZERO_WIDTH, '').trim();
    const indent = Math.max(0, text.search(/[^ \t]/));
    const fence = indent < CODE_INDENT && fenceLine(bare);
    if (fence)
        return { kind: 'fence', text, bare, indent, marks: fence.marks, info: fence.info };
    return { kind: kindOf(bare, indent), text, bare, indent, marks: '', info: '' };
}
const OUTSIDE = classify('');
export const isFilled = ({ kind }) => kind !== 'blank';
export const isDivider = ({ kind }) => kind === 'divider';
export const isOpener = ({ kind }) => kind === 'opener';
export const isCloser = ({ kind }) => kind === 'closer';
export const isFence = ({ kind }) => kind === 'fence';
export const isBullet = ({ kind }) => kind === 'bullet';
export const isBareFence = ({ kind, info }) => kind === 'fence' && info === '';
/** For a marker or a divider, which is plain ASCII. */
export const holdsUnseen = ({ text }) => /[^\t -~]/.test(text);
const endsComment = ({ text }) => text.includes('-->');
/** Whether a fence line is of the kind and length that would close one opened by `marks`. */
export const matches = (line, marks) => line.marks.startsWith(marks);
/**
 * The lines of Game Content, and the faults found in them. Every look ahead is answered from a
 * table that is filled in one pass, so that no text makes reading slower than linear.
 */
export class GameLines {
    source;
    first;
    /** The line after the last. A search that finds nothing gives it. */
    end;
    faults = [];
    dividers = [];
    lines;
    tables = new Map();
    partners;
    constructor(source, { line, endLine }) {
        this.source = source;
        this.first = line;
        this.end = endLine + 1;
        this.lines = source.lines.slice(line, this.end).map(classify);
    }
    /** Blank outside the text. */
    at(line) {
        return this.lines[line - this.first] ?? OUTSIDE;
    }
    /** The first line below `line` that passes a test. The test must be a constant. */
    next(test, line) {
        let table = this.tables.get(test);
        if (!table) {
            table = new Int32Array(this.lines.length);
            for (let each = this.end - 1, found = this.end; each >= this.first; each--) {
                if (test(this.at(each)))
                    found = each;
                table[each - this.first] = found;
            }
            this.tables.set(test, table);
        }
        return table[line + 1 - this.first] ?? this.end;
    }
    /**
     * Reads each line with text from `start` on. `read` gives the last line that it took, or nothing
     * to stop. Gives the line where it stopped.
     */
    walk(start, read) {
        let line = this.next(isFilled, start - 1);
        while (line < this.end) {
            const last = read(line);
            if (last === undefined)
                break;
            line = this.next(isFilled, last);
        }
        return line;
    }
    /** The nearest line with text below `line`. */
    below(line) {
        return this.at(this.next(isFilled, line));
    }
    previousFilled(line) {
        let previous = line - 1;
        while (previous >= this.first && !isFilled(this.at(previous)))
            previous--;
        return previous;
    }
    /** The next fence line that `matches` the one on `line`. If it has a tag, it closes nothing. */
    partner(line) {
        if (!this.partners) {
            this.partners = new Map();
            const waiting = { '`': [], '~': [] };
            for (let each = this.first; each < this.end; each++) {
                const fence = this.at(each);
                if (!isFence(fence))
                    continue;
                const open = waiting[fence.marks[0]];
                while (open.length > 0 && matches(fence, this.at(open.at(-1)).marks)) {
                    this.partners.set(open.pop(), each);
                }
                open.push(each);
            }
        }
        return this.partners.get(line) ?? this.end;
    }
    /** The last line of the HTML comment that starts on `line`, if no text follows it there. */
    commentEnd(line) {
        if (!this.at(line).bare.startsWith('<!--'))
            return undefined;
        const last = this.next(endsComment, line - 1);
        return this.at(last).bare.endsWith('-->') ? last : undefined;
    }
    /** Each line from `first` up to `end`, less at most `indent` of its indentation. */
    outdented(first, end, indent) {
        return Array.from({ length: Math.max(0, end - first) }, (_, index) => {
            const line = this.at(first + index);
            return line.text.slice(Math.min(indent, isFilled(line) ? line.indent : indent));
        });
    }
    /** Deletes lines, and one of two blank lines that would be left together. */
    deletion(line, last = line) {
        const isBetweenBlanks = line > this.first && !isFilled(this.at(line - 1)) && !isFilled(this.at(last + 1));
        return deleteLines(isBetweenBlanks ? line - 1 : line, last);
    }
    fault(kind, line, ...edits) {
        this.faults.push({ kind, line, edits: edits.length > 0 ? edits : undefined });
    }
}
