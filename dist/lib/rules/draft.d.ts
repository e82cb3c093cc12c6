import { type Edit, type Range, Source } from '../lesson/source.js';
import type { Problem } from './problem.js';
/** A source that is being repaired. For each of its lines it remembers the line of the author's file. */
export declare class Draft {
    private readonly original;
    source: Source;
    private origins;
    constructor(original: Source);
    repair(edits: Edit[]): void;
    originalLine(line: number): number;
    /** The lines as the author typed them, for the repaired lines from `line` up to, and without, `end`. */
    originalLines(line: number, end: number): string[];
    /** Where a range stands in the author's file. A problem is marked on its first line only. */
    position({ start, end }: Range): Pick<Problem, 'line' | 'column' | 'endLine' | 'endColumn'>;
    /** The same edits on the author's file, unless a repair has changed one of their lines. */
    originalEdits(edits: Edit[]): Edit[] | undefined;
    private origin;
}
