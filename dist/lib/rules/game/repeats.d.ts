import type { Tetris, TetrisRound } from '../../lesson/game/game.js';
/** The items that are listed again on the same side, or else on the other. */
export declare function repeatedItems({ rounds }: Tetris, side: 'same' | 'other'): {
    first: TetrisRound;
    again: TetrisRound;
}[];
