import type { Tetris, TetrisRound } from '../../lesson/game/game.js';
/**
 * A `tetris` game lists items for a left and a right side. This returns the items that are listed twice:
 * on the same side if `side` is 'same', or on both sides if `side` is 'other'.
 */
export declare function repeatedItems({ rounds }: Tetris, side: 'same' | 'other'): {
    first: TetrisRound;
    again: TetrisRound;
}[];
