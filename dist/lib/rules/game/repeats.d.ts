import type { Tetris, TetrisRound } from '../../lesson/game/game.js';
/**
 * Returns the items that are listed twice: on the same side if `side` is 'same', or on both sides
 * if it is 'other'.
 */
export declare function repeatedItems({ rounds }: Tetris, side: 'same' | 'other'): {
    first: TetrisRound;
    again: TetrisRound;
}[];
