import { applyEdits, Source } from '../lesson/source.js';
import { mostAlike, typedColumns } from './as-typed.js';
/**
 * To find moved text, each inserted line is compared with each removed line. That is too slow for a
 * repair that removes more lines than this.
 */
const MOST_MOVED_LINES = 100;
/**
 * A copy of the source that repairs are applied to. Each of its lines remembers which line of the
 * author's file it came from.
 */
export class Draft {
    original;
    source;
    origins;
    constructor(original) {
        this.original = original;
        this.source = original;
    }
    repair(edits) {
        const origins = this.source.lines.map((_, line) => this.origin(line));
        const removed = edits.flatMap(({ line, remove }) => Array.from({ length: remove }, (_, index) => line + index));
        const movable = removed.length <= MOST_MOVED_LINES ? removed : [];
        this.origins = applyEdits(origins, edits, ({ line, remove, insert }) => insert.map((text, index) => {
            const place = line + Math.min(index, Math.max(0, remove - 1));
            const candidates = [place, ...movable];
            const from = candidates[mostAlike(text, candidates.map((each) => this.source.line(each)))];
            return { line: this.originalLine(place), typedOn: this.typedLine(from), untouched: false };
        }));
        this.source = new Source(this.source.edited(edits));
    }
    originalLine(line) {
        return this.origin(line).line;
    }
    /** Returns the line of the author's file on which the text of a repaired line was typed. */
    typedLine(line) {
        return this.origin(line).typedOn;
    }
    /** Returns the author's own lines for a range of repaired lines. `end` is exclusive. */
    originalLines(line, end) {
        const to = end < this.source.lines.length ? this.originalLine(end) : undefined;
        return this.original.lines.slice(this.originalLine(line), to);
    }
    /**
     * Converts a range of the repaired text to a position in the author's file. A range over several lines
     * is cut off at the end of its first line.
     */
    position({ start, end }) {
        const { source, original } = this;
        const here = source.lineAt(start);
        // Never report a problem on the empty line after the file's final line break, because diffs do not
        // show that line.
        const lastLine = Math.max(0, original.lines.length - (original.text.endsWith('\n') ? 2 : 1));
        const line = Math.min(this.typedLine(here), lastLine);
        const typed = original.line(line);
        const columns = typedColumns(source.line(here), typed, {
            start: start - source.offset(here),
            end: Math.max(start, end) - source.offset(here),
        });
        return {
            line: line + 1,
            column: Math.min(columns.start, typed.length) + 1,
            endLine: line + 1,
            endColumn: Math.min(columns.end, typed.length) + 1,
        };
    }
    /**
     * Converts edits on the repaired text to edits on the author's file. Returns undefined if a
     * repair has changed one of their lines.
     */
    originalEdits(edits) {
        const applies = ({ line, remove }) => Array.from({ length: Math.max(1, remove) }, (_, index) => this.origin(line + index)).every((origin, index) => origin.untouched && origin.line === this.originalLine(line) + index);
        if (!edits.every(applies))
            return undefined;
        return edits.map((edit) => ({ ...edit, line: this.originalLine(edit.line) }));
    }
    origin(line) {
        if (!this.origins)
            return { line, typedOn: line, untouched: true };
        const last = this.original.lines.length - 1;
        return this.origins[line] ?? { line: last, typedOn: last, untouched: false };
    }
}
