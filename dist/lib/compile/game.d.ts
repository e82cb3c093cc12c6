import type { Game } from '../lesson/game/game.js';
import type * as Json from './json.js';
/**
 * Returns JSON that fits the schema for any game, even a faulty game that compiles because the
 * config lowered its errors to warnings.
 */
export declare function gameJson(game: Game): Json.Game;
