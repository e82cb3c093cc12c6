import type { Tetris, TetrisRound } from '../../lesson/game/game.js';

/** Each part whose text an earlier one has, with the first that has it. Empty text repeats nothing. */
export function repeats<T extends { text: string }>(parts: T[]): { first: T; again: T }[] {
  const firsts = new Map<string, T>();
  return parts.flatMap((again) => {
    const first = firsts.get(again.text);
    if (!first && again.text !== '') firsts.set(again.text, again);
    return first ? [{ first, again }] : [];
  });
}

/** An item takes two bytes, so a file could have more problems than can be reported in time. */
const MOST_REPEATED_ITEMS = 1000;

/** The items that are listed again on the same side, or else on the other. */
export function repeatedItems(
  { rounds }: Tetris,
  side: 'same' | 'other',
): { first: TetrisRound; again: TetrisRound }[] {
  return repeats(rounds.filter(({ isSound }) => isSound))
    .filter(({ first, again }) => (first.side === again.side) === (side === 'same'))
    .slice(0, MOST_REPEATED_ITEMS);
}
