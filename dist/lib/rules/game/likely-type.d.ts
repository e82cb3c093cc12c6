import type { Document } from '../../lesson/document.js';
import { type Game, type GameType } from '../../lesson/game/game.js';
/** Whether any round has what sets this type apart from the others. */
export declare function hasPlayableRound(game: Game): boolean;
/** The type as which the lesson's Game Content can be played, if there is one. */
export declare function likelyType(document: Document): GameType | undefined;
