import { type Edit, type Range, Source } from '../lesson/source.js';
import type { Problem } from './problem.js';
/**
 * A copy of the source that repairs are applied to. Each of its lines remembers which line of the
 * author's file it came from.
 */
export declare class Draft {
    private readonly original;
    source: Source;
    private origins;
    constructor(original: Source);
    repair(edits: Edit[]): void;
    originalLine(line: number): number;
    /** Returns the line of the author's file on which the text of a repaired line was typed. */
    typedLine(line: number): number;
    /** Returns the author's own lines for a range of repaired lines. `end` is exclusive. */
    originalLines(line: number, end: number): string[];
    /**
     * Converts a range of the repaired text to a position in the author's file. A range over several lines
     * is cut off at the end of its first line.
     */
    position({ start, end }: Range): Pick<Problem, 'line' | 'column' | 'endLine' | 'endColumn'>;
    /**
     * Converts edits on the repaired text to edits on the author's file. Returns undefined if a
     * repair has changed one of their lines.
     */
    originalEdits(edits: Edit[]): Edit[] | undefined;
    private origin;
}
