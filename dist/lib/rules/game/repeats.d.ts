import type { Tetris, TetrisRound } from '../../lesson/game/game.js';
/** Each part whose text an earlier one has, with the first that has it. Empty text repeats nothing. */
export declare function repeats<T extends {
    text: string;
}>(parts: T[]): {
    first: T;
    again: T;
}[];
/** The items that are listed again on the same side, or else on the other. */
export declare function repeatedItems({ rounds }: Tetris, side: 'same' | 'other'): {
    first: TetrisRound;
    again: TetrisRound;
}[];
