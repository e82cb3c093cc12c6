import type { Game } from '../lesson/game/game.js';
import type * as Json from './json.js';
/** Any game has JSON that fits the schema, even one whose errors the config has lowered. */
export declare function gameJson(game: Game): Json.Game;
