import { lastUpTo } from '../../lesson/source.js';
/**
 * Returns the first line of each part of the file: the front matter, the headline and every
 * section.
 */
const partStarts = ({ bodyLine, outline }) => [
    0,
    bodyLine,
    ...outline.sections.map(({ divider }) => divider.line),
];
/**
 * Records the parts of a file that were repaired by a guess. A later fix in such a part depends on
 * that guess, so it must not be offered as safe.
 */
export class Guesses {
    draft;
    /** The lines of every part that was repaired by a guess, numbered as in the author's file. */
    doubted = new Set();
    allDoubtedFrom = Infinity;
    constructor(draft) {
        this.draft = draft;
    }
    /**
     * Records that each part of the file that `repairs` touch was repaired by a guess. If `reachesOn` is
     * true, everything below that part is recorded too. Call this before the repairs are applied to the
     * draft.
     */
    add(document, repairs, reachesOn) {
        const starts = partStarts(document);
        for (const part of new Set(repairs.map(({ line }) => lastUpTo(starts, line)))) {
            const first = this.draft.originalLine(starts[part]);
            const last = this.draft.originalLine((starts[part + 1] ?? document.source.lines.length) - 1);
            if (reachesOn)
                this.allDoubtedFrom = Math.min(this.allDoubtedFrom, first);
            else
                for (let line = first; line <= last; line++)
                    this.doubted.add(line);
        }
    }
    /**
     * Whether any of the edits touches a part that was repaired by a guess. The edits' line numbers
     * refer to the author's file.
     */
    underlie(edits) {
        return edits.some(({ line }) => line >= this.allDoubtedFrom || this.doubted.has(line));
    }
}
