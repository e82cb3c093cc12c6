import { type Round } from './game.js';
import { type GameLines, type LineTest } from './lines.js';
export declare const isNearDivider: LineTest;
export interface RoundReader<R> {
    /**
     * Reads the round that begins on the non-blank line `start`. `next` is the first line after the
     * round, and is always greater than `start`.
     */
    read(lines: GameLines, start: number): {
        round: R;
        next: number;
    };
    /** If a comment between rounds starts on `line`, returns the comment's last line. */
    commentEnd(lines: GameLines, line: number): number | undefined;
}
export declare function readRounds<R extends Round>(lines: GameLines, reader: RoundReader<R>): R[];
