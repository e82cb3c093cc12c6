/** Turns the Game Content nodes of a tree back into text, because games are read line by line. */
import type { RootContent } from 'mdast';
import type { GameType } from '../../lesson/game/game.js';
export declare function gameText(type: GameType, blocks: RootContent[]): string;
