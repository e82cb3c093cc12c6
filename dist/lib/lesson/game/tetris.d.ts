import { type Side, type Tetris } from './game.js';
import { type GameLines } from './lines.js';
export declare const SIDE_TAGS: Record<Side, string>;
export declare function readTetris(lines: GameLines): Tetris;
