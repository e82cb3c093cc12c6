/** The lines of a tree's Game Content, for the reader of games. */
import type { RootContent } from 'mdast';
import type { GameType } from '../../lesson/game/game.js';
export declare function gameText(type: GameType, blocks: RootContent[]): string;
