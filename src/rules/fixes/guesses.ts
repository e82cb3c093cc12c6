import type { Document } from '../../lesson/document.js';
import { lastUpTo, type Edit } from '../../lesson/source.js';
import type { Draft } from '../draft.js';

/** The first lines of the front matter, the headline's part and each section. */
const partStarts = ({ bodyLine, outline }: Document): number[] => [
  0,
  bodyLine,
  ...outline.sections.map(({ divider }) => divider.line),
];

/** The parts of a file that are being read on a guess. No fix there is surer than that guess. */
export class Guesses {
  /** Lines of the author's file. */
  private readonly doubted = new Set<number>();
  private allDoubtedFrom = Infinity;

  constructor(private readonly draft: Draft) {}

  /** Call it before the draft is repaired. With `reachesOn`, all that follows is in doubt too. */
  add(document: Document, repairs: Edit[], reachesOn: boolean): void {
    const starts = partStarts(document);
    for (const part of new Set(repairs.map(({ line }) => lastUpTo(starts, line)))) {
      const first = this.draft.originalLine(starts[part]!);
      const last = this.draft.originalLine((starts[part + 1] ?? document.source.lines.length) - 1);
      if (reachesOn) this.allDoubtedFrom = Math.min(this.allDoubtedFrom, first);
      else for (let line = first; line <= last; line++) this.doubted.add(line);
    }
  }

  /** `edits` are on the author's file. */
  underlie(edits: Edit[]): boolean {
    return edits.some(({ line }) => line >= this.allDoubtedFrom || this.doubted.has(line));
  }
}
