import type { Game } from '../compile/json.js';
import type { Found } from './found.js';
export declare function compareGames(before: Game | undefined, after: Game | undefined): Found[];
