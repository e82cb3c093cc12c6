import type { Tetris, TetrisRound } from '../../lesson/game/game.js';
import { repeats } from '../support/repeats.js';

/** An item takes two bytes, so a file could have more problems than can be reported in time. */
const MOST_REPEATED_ITEMS = 1000;

/** The items that are listed again on the same side, or else on the other. */
export function repeatedItems(
  { rounds }: Tetris,
  side: 'same' | 'other',
): { first: TetrisRound; again: TetrisRound }[] {
  return repeats(
    rounds.filter(({ isValid }) => isValid),
    ({ text }) => text,
  )
    .filter(({ first, again }) => (first.side === again.side) === (side === 'same'))
    .slice(0, MOST_REPEATED_ITEMS);
}
