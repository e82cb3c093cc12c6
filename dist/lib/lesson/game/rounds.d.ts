import { type Round } from './game.js';
import { type GameLines, type LineTest } from './lines.js';
export declare const isNearDivider: LineTest;
export interface RoundReader<R> {
    /** Reads from a line with text. `next` is the line that ends the round, and lies below `start`. */
    read(lines: GameLines, start: number): {
        round: R;
        next: number;
    };
    /** The last line of a comment that stands between rounds. */
    commentEnd(lines: GameLines, line: number): number | undefined;
}
export declare function readRounds<R extends Round>(lines: GameLines, reader: RoundReader<R>): R[];
