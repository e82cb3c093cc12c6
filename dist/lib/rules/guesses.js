/** The front matter, the headline's part or the section that holds a line. */
function partAround({ bodyLine, outline, source }, line) {
    const starts = [0, bodyLine, ...outline.sections.map(({ divider }) => divider.line)];
    return {
        first: starts.findLast((start) => start <= line),
        last: (starts.find((start) => start > line) ?? source.lines.length) - 1,
    };
}
/** The parts of a file that are being read on a guess. No fix there is surer than that guess. */
export class Guesses {
    draft;
    made = [];
    constructor(draft) {
        this.draft = draft;
    }
    /** Call it before the draft is repaired. With `reachesOn`, all that follows is in doubt too. */
    add(document, repairs, reachesOn) {
        let part;
        for (const { line } of repairs) {
            if (part && line >= part.first && line <= part.last)
                continue;
            part = partAround(document, line);
            this.made.push({
                first: this.draft.originalLine(part.first),
                last: reachesOn ? Infinity : this.draft.originalLine(part.last),
            });
        }
    }
    /** `edits` are on the author's file. */
    underlie(edits) {
        return this.made.some(({ first, last }) => edits.some(({ line }) => line >= first && line <= last));
    }
}
