/**
 * On a line longer than this, columns are not converted back to the line that the author typed.
 * Converting searches the whole line once for each problem on it, which would be too slow.
 */
const LONGEST_LINE = 2000;
/**
 * Counts the characters that two texts share at their start (`head`) and, after those, at their end
 * (`tail`).
 */
function sharedEnds(a, b) {
    const most = Math.min(a.length, b.length);
    let [head, tail] = [0, 0];
    while (head < most && a[head] === b[head])
        head++;
    while (head + tail < most && a.at(-1 - tail) === b.at(-1 - tail))
        tail++;
    return { head, tail };
}
/**
 * Returns the index of the candidate that is most like `text`, or 0 if no candidate shares more
 * than half of `text`.
 */
export function mostAlike(text, candidates) {
    const shares = candidates.map((candidate) => {
        const { head, tail } = sharedEnds(text, candidate);
        return head + tail;
    });
    const most = Math.max(...shares);
    return most > text.length / 2 ? shares.indexOf(most) : 0;
}
/** Converts a range of columns in the `repaired` line to the matching range in the `typed` line. */
export function typedColumns(repaired, typed, { start, end }) {
    if (repaired === typed || repaired.length > LONGEST_LINE)
        return { start, end };
    // If the marked text occurs equally often in both lines, match the occurrences by their order:
    // the second one in the repaired line is the second one in the typed line.
    const marked = repaired.slice(start, end);
    const around = typed.split(marked);
    if (marked !== '' && around.length === repaired.split(marked).length) {
        const copy = repaired.slice(0, start).split(marked).length;
        const found = around.slice(0, copy).join(marked).length;
        return { start: found, end: found + marked.length };
    }
    // Otherwise compare the ends of the two lines. A column inside the part that the repair changed
    // has no exact match, so the range is widened to the edge of that part.
    const { head, tail } = sharedEnds(repaired, typed);
    const moved = (column) => column + typed.length - repaired.length;
    const tailStart = repaired.length - tail;
    const from = start >= tailStart ? moved(start) : Math.min(start, head);
    return { start: from, end: Math.max(from, end <= head ? end : moved(Math.max(end, tailStart))) };
}
