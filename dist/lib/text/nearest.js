import { nameOf } from './paths.js';
/** Only this many characters of a name are compared, so that a huge name cannot slow the search. */
const LONGEST = 80;
/**
 * Returns the edit distance between two words. Swapping two neighbouring letters counts as one
 * edit.
 */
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
/**
 * Returns the name that is most similar to `word`, ignoring letter case, or `undefined` if every
 * name is more than `mostEdits` edits away.
 */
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
/**
 * Returns the name that `word` is most likely a typo of. A short word may differ by one edit, a
 * longer word by two.
 */
export const misspelling = (word, names) => nearest(word, names, word.length <= 5 ? 1 : 2);
/**
 * Returns a name that is similar enough to suggest for `word`. Up to a third of the letters of the
 * longer of the two may differ.
 */
export function near(word, names) {
    const lengthOf = (name) => Math.min(nameOf(name).length, LONGEST);
    const best = nearest(word, names, Math.ceil(lengthOf(word) / 2));
    const leeway = Math.floor(Math.max(lengthOf(word), lengthOf(best ?? '')) / 3);
    return best && nearest(word, [best], Math.max(1, leeway));
}
/**
 * Each suggestion takes time to find, so a file gets suggestions only for this many wrong names.
 */
const MOST_SUGGESTIONS = 50;
/**
 * Returns a version of `near` for use on one file, which stops suggesting after `MOST_SUGGESTIONS`
 * calls.
 */
export function suggester() {
    let made = 0;
    return (word, names) => (made++ < MOST_SUGGESTIONS ? near(word, names) : undefined);
}
