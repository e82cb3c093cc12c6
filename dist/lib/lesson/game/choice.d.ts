import type { ChoiceRound } from './game.js';
import { type GameLines } from './lines.js';
export declare const readChoiceRounds: (lines: GameLines) => ChoiceRound[];
