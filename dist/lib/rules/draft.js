import { applyEdits, Source } from '../lesson/source.js';
/** A source that is being repaired. For each of its lines it remembers the line of the author's file. */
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
        this.origins = applyEdits(origins, edits, ({ line, remove, insert }) => insert.map((_, index) => ({
            line: this.origin(line + Math.min(index, Math.max(0, remove - 1))).line,
            untouched: false,
        })));
        this.source = new Source(this.source.edited(edits));
    }
    originalLine(line) {
        return this.origin(line).line;
    }
    /** The lines as the author typed them, for the repaired lines from `line` up to, and without, `end`. */
    originalLines(line, end) {
        const to = end < this.source.lines.length ? this.originalLine(end) : undefined;
        return this.original.lines.slice(this.originalLine(line), to);
    }
    /** Where a range stands in the author's file. A problem is marked on its first line only. */
    position({ start, end }) {
        const { source, original } = this;
        const here = source.lineAt(start);
        // What follows the final line end is no line that an editor or a diff shows.
        const lastLine = Math.max(0, original.lines.length - (original.text.endsWith('\n') ? 2 : 1));
        const line = Math.min(this.originalLine(here), lastLine);
        const columnOf = (offset) => Math.min(offset - source.offset(here), original.line(line).length) + 1;
        return {
            line: line + 1,
            column: columnOf(start),
            endLine: line + 1,
            endColumn: columnOf(Math.max(start, end)),
        };
    }
    /** The same edits on the author's file, unless a repair has changed one of their lines. */
    originalEdits(edits) {
        const applies = ({ line, remove }) => Array.from({ length: Math.max(1, remove) }, (_, index) => this.origin(line + index)).every((origin, index) => origin.untouched && origin.line === this.originalLine(line) + index);
        if (!edits.every(applies))
            return undefined;
        return edits.map((edit) => ({ ...edit, line: this.originalLine(edit.line) }));
    }
    origin(line) {
        if (!this.origins)
            return { line, untouched: true };
        return this.origins[line] ?? { line: this.original.lines.length - 1, untouched: false };
    }
}
