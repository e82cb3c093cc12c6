/** Each part whose text an earlier one has, with the first that has it. Empty text repeats nothing. */
export function repeats(parts) {
    const firsts = new Map();
    return parts.flatMap((again) => {
        const first = firsts.get(again.text);
        if (!first && again.text !== '')
            firsts.set(again.text, again);
        return first ? [{ first, again }] : [];
    });
}
/** An item takes two bytes, so a file could have more problems than can be reported in time. */
const MOST_REPEATED_ITEMS = 1000;
/** The items that are listed again on the same side, or else on the other. */
export function repeatedItems({ rounds }, side) {
    return repeats(rounds.filter(({ isSound }) => isSound))
        .filter(({ first, again }) => (first.side === again.side) === (side === 'same'))
        .slice(0, MOST_REPEATED_ITEMS);
}
