import type { Document } from '../../lesson/document.js';
import { type Game, type GameType } from '../../lesson/game/game.js';
/**
 * Whether at least one round has the parts that the game's type needs, such as two answers or a
 * corrected line.
 */
export declare function hasPlayableRound(game: Game): boolean;
/**
 * Returns the type of game that the lesson's "Game Content" section is written for, or undefined if the
 * section fits no type.
 */
export declare function likelyType(document: Document): GameType | undefined;
