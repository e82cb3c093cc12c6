import { repeats } from '../support/repeats.js';
/**
 * At most this many repeated items are reported. An item can be as short as two bytes, so a large file
 * could otherwise have so many problems that reporting them takes too long.
 */
const MOST_REPEATED_ITEMS = 1000;
/**
 * A `tetris` game lists items for a left and a right side. This returns the items that are listed twice:
 * on the same side if `side` is 'same', or on both sides if `side` is 'other'.
 */
export function repeatedItems({ rounds }, side) {
    return repeats(rounds.filter(({ isValid }) => isValid), ({ text }) => text)
        .filter(({ first, again }) => (first.side === again.side) === (side === 'same'))
        .slice(0, MOST_REPEATED_ITEMS);
}
