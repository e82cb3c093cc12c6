import type { Explanation } from './game.js';
import { type GameLines } from './lines.js';
/**
 * Whether a closing `%` comes below `line`, before the next `%exp` (even a mistyped one) and the
 * next divider.
 */
export declare function hasCloserAhead(lines: GameLines, line: number): boolean;
/**
 * Whether `line` starts an explanation. A line that only resembles `%exp` could be code, so it
 * counts only if a closing `%` follows, or if it is `%exp` with a space and text after it.
 */
export declare function opensExplanation(lines: GameLines, line: number): boolean;
/**
 * Reads the explanation that starts on `start`, for which `opensExplanation` must be true. In a
 * tetris game, `sideMarks` is the backticks or tildes of the fence around the items.
 */
export declare function readExplanation(lines: GameLines, start: number, sideMarks?: string): Explanation;
/** Reads an explanation whose `%exp` line is missing. `hasCloserAhead` must be true for `start`. */
export declare function readUnopened(lines: GameLines, start: number): Explanation;
