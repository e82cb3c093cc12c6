import type { Explanation } from './game.js';
import { type GameLines } from './lines.js';
/** Whether a `%` comes before anything that could start another explanation or round. */
export declare function hasCloserAhead(lines: GameLines, line: number): boolean;
/** What only resembles `%exp` may be code, so it counts only where a `%` answers it. */
export declare function opensExplanation(lines: GameLines, line: number): boolean;
/**
 * The explanation at a line that `opensExplanation`. In tetris, `sideMarks` are those of the fence
 * around it.
 */
export declare function readExplanation(lines: GameLines, start: number, sideMarks?: string): Explanation;
/** The explanation that starts on a line of its text, for which `hasCloserAhead`. */
export declare function readUnopened(lines: GameLines, start: number): Explanation;
