/**
 * Turns the nodes of a lesson's Game Content section back into text, because the game parser reads
 * lines and not nodes.
 */
import type { RootContent } from 'mdast';
import type { GameType } from '../../lesson/game/game.js';
export declare function gameText(type: GameType, blocks: RootContent[]): string;
