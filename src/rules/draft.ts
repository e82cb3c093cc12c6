import { applyEdits, type Edit, type Range, Source } from '../lesson/source.js';
import { mostAlike, typedColumns } from './as-typed.js';
import type { Problem } from './problem.js';

interface Origin {
  /** The author's line whose place it takes. These never go backwards, so they can bound a stretch. */
  line: number;
  /** The author's line that its text comes from, which is another where a repair has moved the text. */
  typedOn: number;
  untouched: boolean;
}

/** Each new line is compared with each removed one, so moves are not looked for in a larger repair. */
const MOST_MOVED_LINES = 100;

/** A source that is being repaired. For each of its lines it remembers the line of the author's file. */
export class Draft {
  source: Source;
  private origins: Origin[] | undefined;

  constructor(private readonly original: Source) {
    this.source = original;
  }

  repair(edits: Edit[]): void {
    const origins = this.source.lines.map((_, line) => this.origin(line));
    const removed = edits.flatMap(({ line, remove }) =>
      Array.from({ length: remove }, (_, index) => line + index),
    );
    const movable = removed.length <= MOST_MOVED_LINES ? removed : [];
    this.origins = applyEdits(origins, edits, ({ line, remove, insert }) =>
      insert.map((text, index) => {
        const place = line + Math.min(index, Math.max(0, remove - 1));
        const candidates = [place, ...movable];
        const from =
          candidates[
            mostAlike(
              text,
              candidates.map((each) => this.source.line(each)),
            )
          ]!;
        return { line: this.originalLine(place), typedOn: this.typedLine(from), untouched: false };
      }),
    );
    this.source = new Source(this.source.edited(edits));
  }

  originalLine(line: number): number {
    return this.origin(line).line;
  }

  /** The line on which the author typed a line's text. */
  typedLine(line: number): number {
    return this.origin(line).typedOn;
  }

  /** The lines as the author typed them, for the repaired lines from `line` up to, and without, `end`. */
  originalLines(line: number, end: number): string[] {
    const to = end < this.source.lines.length ? this.originalLine(end) : undefined;
    return this.original.lines.slice(this.originalLine(line), to);
  }

  /** Where a range stands in the author's file. A problem is marked on its first line only. */
  position({ start, end }: Range): Pick<Problem, 'line' | 'column' | 'endLine' | 'endColumn'> {
    const { source, original } = this;
    const here = source.lineAt(start);
    // What follows the final line end is no line that an editor or a diff shows.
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

  /** The same edits on the author's file, unless a repair has changed one of their lines. */
  originalEdits(edits: Edit[]): Edit[] | undefined {
    const applies = ({ line, remove }: Edit): boolean =>
      Array.from({ length: Math.max(1, remove) }, (_, index) => this.origin(line + index)).every(
        (origin, index) => origin.untouched && origin.line === this.originalLine(line) + index,
      );
    if (!edits.every(applies)) return undefined;
    return edits.map((edit) => ({ ...edit, line: this.originalLine(edit.line) }));
  }

  private origin(line: number): Origin {
    if (!this.origins) return { line, typedOn: line, untouched: true };
    const last = this.original.lines.length - 1;
    return this.origins[line] ?? { line: last, typedOn: last, untouched: false };
  }
}
