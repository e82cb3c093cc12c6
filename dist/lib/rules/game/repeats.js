import { repeats } from '../support/repeats.js';
/** An item takes two bytes, so a file could have more problems than can be reported in time. */
const MOST_REPEATED_ITEMS = 1000;
/** The items that are listed again on the same side, or else on the other. */
export function repeatedItems({ rounds }, side) {
    return repeats(rounds.filter(({ isSound }) => isSound), ({ text }) => text)
        .filter(({ first, again }) => (first.side === again.side) === (side === 'same'))
        .slice(0, MOST_REPEATED_ITEMS);
}
