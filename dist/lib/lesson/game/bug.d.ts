import type { BugRound } from './game.js';
import { type GameLines } from './lines.js';
export declare const CORRECTION = "//";
export declare const readBugRounds: (lines: GameLines) => BugRound[];
