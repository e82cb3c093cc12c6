/**
 * Pairs the stars and underscores of emphasis as CommonMark does. We do not use remark-parse for
 * this, because it takes quadratic time on a text with many stars or underscores.
 */
const isSpace = (character) => /\s/.test(character);
const isPunctuation = (character) => /[\p{P}\p{S}]/u.test(character);
/**
 * CommonMark's "flanking" test: whether a run of stars or underscores can emphasize the text on one side of
 * it. `inner` is the adjacent character on that side, and `outer` is the one on the other side.
 */
const flanks = (inner, outer) => !isSpace(inner) && (!isPunctuation(inner) || isSpace(outer) || isPunctuation(outer));
function runAt(prose, start, marks) {
    const [before, after] = [prose[start - 1] ?? ' ', prose[start + marks.length] ?? ' '];
    const [left, right] = [flanks(after, before), flanks(before, after)];
    const isStar = marks[0] === '*';
    const canOpen = left && (isStar || !right || isPunctuation(before));
    const canClose = right && (isStar || !left || isPunctuation(after));
    return { start, marks, spare: marks.length, canOpen, canClose };
}
/**
 * Whether two runs can form a pair. This applies CommonMark's "rule of three", under which the `**`
 * in `*a**b*` pairs with neither `*`.
 */
function mayPair(opener, closer) {
    if (opener.marks[0] !== closer.marks[0])
        return false;
    const [a, b] = [opener.marks.length, closer.marks.length];
    return !(opener.canClose || closer.canOpen) || (a + b) % 3 !== 0 || b % 3 === 0;
}
/**
 * Returns every run of stars or underscores in `prose`, with `spare` set to the number of unpaired
 * marks.
 */
export function markRuns(prose) {
    const runs = [...prose.matchAll(/\*+|_+/g)].map((run) => runAt(prose, run.index, run[0]));
    const openers = [];
    /**
     * For each kind of closing run (see `sort` below), the offset before which an earlier search
     * found no matching opener. Later searches stop at that offset, so they do not repeat the work.
     */
    const floors = new Map();
    for (const run of runs) {
        const sort = `${run.marks[0]}${run.marks.length % 3}${run.canOpen}`;
        const floor = floors.get(sort) ?? 0;
        let index = openers.length - 1;
        while (run.canClose && run.spare > 0 && index >= 0 && openers[index].start >= floor) {
            const opener = openers[index--];
            if (!mayPair(opener, run))
                continue;
            const used = Math.min(opener.spare, run.spare);
            opener.spare -= used;
            run.spare -= used;
            openers.length = index + (opener.spare > 0 ? 2 : 1);
        }
        if (run.spare === 0)
            continue;
        if (run.canClose)
            floors.set(sort, run.start);
        if (run.canOpen)
            openers.push(run);
    }
    return runs;
}
