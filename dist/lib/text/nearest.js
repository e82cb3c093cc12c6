import { nameOf } from './paths.js';
/** Longer names are compared by their start, which keeps the work small on any input. */
const LONGEST = 80;
/** Edits between two words, where swapping two neighbouring letters is one. */
function distance(a, b) {
    let twoAbove = [];
    let above = Array.from({ length: b.length + 1 }, (_, index) => index);
    for (let i = 1; i <= a.length; i++) {
        const row = [i];
        for (let j = 1; j <= b.length; j++) {
            let best = Math.min(above[j] + 1, row[j - 1] + 1, above[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
            if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
                best = Math.min(best, twoAbove[j - 2] + 1);
            }
            row.push(best);
        }
        twoAbove = above;
        above = row;
    }
    return above[b.length];
}
/** The name nearest to `word`, in any letter case, if one lies within `mostEdits`. */
export function nearest(word, names, mostEdits = LONGEST) {
    const typed = word.slice(0, LONGEST).toLowerCase();
    let best;
    let bestEdits = mostEdits + 1;
    for (const name of names) {
        const candidate = name.slice(0, LONGEST).toLowerCase();
        if (Math.abs(candidate.length - typed.length) >= bestEdits)
            continue;
        const edits = distance(typed, candidate);
        if (edits < bestEdits)
            [best, bestEdits] = [name, edits];
    }
    return best;
}
/** The name that `word` is most likely a slip for. Short words get less leeway. */
export const misspelling = (word, names) => nearest(word, names, word.length <= 5 ? 1 : 2);
/** A name that is near enough to be worth naming: a third of the longer one's letters may differ. */
export function near(word, names) {
    const lengthOf = (name) => Math.min(nameOf(name).length, LONGEST);
    const best = nearest(word, names, Math.ceil(lengthOf(word) / 2));
    const leeway = Math.floor(Math.max(lengthOf(word), lengthOf(best ?? '')) / 3);
    return best && nearest(word, [best], Math.max(1, leeway));
}
/** Suggestions cost time, and a file with more wrong names than this needs none. */
const MOST_SUGGESTIONS = 50;
/** `near` for the wrong names of one file, which stops suggesting after many. */
export function suggester() {
    let made = 0;
    return (word, names) => (made++ < MOST_SUGGESTIONS ? near(word, names) : undefined);
}
