import type { Document } from '../lesson/document.js';
import type { Edit } from '../lesson/source.js';
import type { Draft } from './draft.js';

/** Lines of the author's file, both ends included. */
interface Stretch {
  first: number;
  last: number;
}

/** The front matter, the headline's part or the section that holds a line. */
function partAround({ bodyLine, outline, source }: Document, line: number): Stretch {
  const starts = [0, bodyLine, ...outline.sections.map(({ divider }) => divider.line)];
  return {
    first: starts.findLast((start) => start <= line)!,
    last: (starts.find((start) => start > line) ?? source.lines.length) - 1,
  };
}

/** The parts of a file that are being read on a guess. No fix there is surer than that guess. */
export class Guesses {
  private readonly made: Stretch[] = [];

  constructor(private readonly draft: Draft) {}

  /** Call it before the draft is repaired. With `reachesOn`, all that follows is in doubt too. */
  add(document: Document, repairs: Edit[], reachesOn: boolean): void {
    let part: Stretch | undefined;
    for (const { line } of repairs) {
      if (part && line >= part.first && line <= part.last) continue;
      part = partAround(document, line);
      this.made.push({
        first: this.draft.originalLine(part.first),
        last: reachesOn ? Infinity : this.draft.originalLine(part.last),
      });
    }
  }

  /** `edits` are on the author's file. */
  underlie(edits: Edit[]): boolean {
    return this.made.some(({ first, last }) =>
      edits.some(({ line }) => line >= first && line <= last),
    );
  }
}
