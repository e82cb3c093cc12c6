import { lastUpTo } from '../../lesson/source.js';
/** The first lines of the front matter, the headline's part and each section. */
const partStarts = ({ bodyLine, outline }) => [
    0,
    bodyLine,
    ...outline.sections.map(({ divider }) => divider.line),
];
/** The parts of a file that are being read on a guess. No fix there is surer than that guess. */
export class Guesses {
    draft;
    /** Lines of the author's file. */
    doubted = new Set();
    allDoubtedFrom = Infinity;
    constructor(draft) {
        this.draft = draft;
    }
    /** Call it before the draft is repaired. With `reachesOn`, all that follows is in doubt too. */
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
    /** `edits` are on the author's file. */
    underlie(edits) {
        return edits.some(({ line }) => line >= this.allDoubtedFrom || this.doubted.has(line));
    }
}
