import { fenceLine } from '../markdown/fence.js';
import { deleteLines } from '../source.js';
export const DIVIDER = '---';
export const OPENER = '%exp';
export const CLOSER = '%';
export const ZERO_WIDTH = /[\u200b-\u200d\u2060\ufeff]/g;
const BULLET = /^[-*+](?:\s|$)/;
/**
 * Markdown does not recognize a fence or a divider that is indented by this many spaces or more.
 */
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
/**
 * Whether a marker or divider line contains an invisible character. These lines should be plain
 * ASCII, so any other character counts.
 */
export const hasInvisibleCharacter = ({ text }) => /[^\t -~]/.test(text);
const endsComment = ({ text }) => text.includes('-->');
/**
 * Whether `line` has the right fence character, and enough of them, to close a fence that was
 * opened with `marks`.
 */
export const matches = (line, marks) => line.marks.startsWith(marks);
/**
 * The lines of a Game Content section, and the syntax mistakes found in them. Searches for a later
 * line use lookup tables that are filled in one pass, so that reading takes linear time on any
 * text.
 */
export class GameLines {
    source;
    first;
    /** The line after the last line. A search that finds nothing returns this number. */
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
    /** Returns the line with this number, or a blank line if the number is outside the game. */
    at(line) {
        return this.lines[line - this.first] ?? OUTSIDE;
    }
    /**
     * Returns the first line below `line` that passes `test`, or `end`. Results are cached for each
     * test function, so pass a constant and not a new closure.
     */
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
     * Calls `read` on each non-blank line from `start` on. `read` returns the last line that it
     * consumed, or `undefined` to stop. Returns the line where the walk stopped.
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
    /**
     * Returns the next fence line that could close the fence on `line`, or `end` if there is none.
     * The caller must check that the returned line has no language tag, because a line such as
     * "```js" cannot close a code block.
     */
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
    /**
     * If an HTML comment starts on `line`, returns the comment's last line. Returns `undefined` if
     * the comment is never closed, or if more text follows the `-->` on its last line.
     */
    commentEnd(line) {
        if (!this.at(line).bare.startsWith('<!--'))
            return undefined;
        const last = this.next(endsComment, line - 1);
        return this.at(last).bare.endsWith('-->') ? last : undefined;
    }
    /**
     * Returns the lines from `first` up to but not including `end`, each with up to `indent`
     * characters of indentation removed.
     */
    outdented(first, end, indent) {
        return Array.from({ length: Math.max(0, end - first) }, (_, index) => {
            const line = this.at(first + index);
            return line.text.slice(Math.min(indent, isFilled(line) ? line.indent : indent));
        });
    }
    /**
     * Returns an edit that deletes lines. If two blank lines would end up together, the edit deletes
     * one of them too.
     */
    deletion(line, last = line) {
        const isBetweenBlanks = line > this.first && !isFilled(this.at(line - 1)) && !isFilled(this.at(last + 1));
        return deleteLines(isBetweenBlanks ? line - 1 : line, last);
    }
    fault(kind, line, ...edits) {
        this.faults.push({ kind, line, edits: edits.length > 0 ? edits : undefined });
    }
}
