import { repeats } from '../support/repeats.js';
/**
 * The reported repeats are limited, because an item can be as short as two bytes, and a large file
 * could otherwise give too many problems to report in time.
 */
const MOST_REPEATED_ITEMS = 1000;
/**
 * Returns the items that are listed twice: on the same side if `side` is 'same', or on both sides
 * if it is 'other'.
 */
export function repeatedItems({ rounds }, side) {
    return repeats(rounds.filter(({ isValid }) => isValid), ({ text }) => text)
        .filter(({ first, again }) => (first.side === again.side) === (side === 'same'))
        .slice(0, MOST_REPEATED_ITEMS);
}
