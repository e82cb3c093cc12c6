import type { Document } from '../../lesson/document.js';
import { lastUpTo, type Edit } from '../../lesson/source.js';
import type { Draft } from '../draft.js';

/**
 * Returns the first line of each part of the file: the front matter, the headline and every
 * section.
 */
const partStarts = ({ bodyLine, outline }: Document): number[] => [
  0,
  bodyLine,
  ...outline.sections.map(({ divider }) => divider.line),
];

/**
 * Records the parts of a file that were repaired by a guess. A later fix in such a part depends on
 * that guess, so it must not be offered as safe.
 */
export class Guesses {
  /** The lines of every part that was repaired by a guess, numbered as in the author's file. */
  private readonly doubted = new Set<number>();
  private allDoubtedFrom = Infinity;

  constructor(private readonly draft: Draft) {}

  /**
   * Records that each part of the file that `repairs` touch was repaired by a guess. If `reachesOn` is
   * true, everything below that part is recorded too. Call this before the repairs are applied to the
   * draft.
   */
  add(document: Document, repairs: Edit[], reachesOn: boolean): void {
    const starts = partStarts(document);
    for (const part of new Set(repairs.map(({ line }) => lastUpTo(starts, line)))) {
      const first = this.draft.originalLine(starts[part]!);
      const last = this.draft.originalLine((starts[part + 1] ?? document.source.lines.length) - 1);
      if (reachesOn) this.allDoubtedFrom = Math.min(this.allDoubtedFrom, first);
      else for (let line = first; line <= last; line++) this.doubted.add(line);
    }
  }

  /**
   * Whether any of the edits touches a part that was repaired by a guess. The edits' line numbers
   * refer to the author's file.
   */
  underlie(edits: Edit[]): boolean {
    return edits.some(({ line }) => line >= this.allDoubtedFrom || this.doubted.has(line));
  }
}
