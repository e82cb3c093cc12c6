import { type Edit, type Lines, type Source } from '../source.js';
import type { Fault, FaultKind } from './game.js';
export declare const DIVIDER = "---";
export declare const OPENER = "%exp";
export declare const CLOSER = "%";
export type LineKind = 'blank' | 'divider' | 'opener' | 'closer' | 'fence' | 'bullet' | 'text';
export interface GameLine {
    kind: LineKind;
    text: string;
    /** Without zero-width characters, and trimmed. */
    bare: string;
    /** How many spaces and tabs start the line. */
    indent: number;
    /** A fence's backticks or tildes, and what follows them. Both are empty on other lines. */
    marks: string;
    info: string;
}
export type LineTest = (line: GameLine) => boolean;
export declare const ZERO_WIDTH: RegExp;
export declare const isFilled: LineTest;
export declare const isDivider: LineTest;
export declare const isOpener: LineTest;
export declare const isCloser: LineTest;
export declare const isFence: LineTest;
export declare const isBullet: LineTest;
export declare const isBareFence: LineTest;
/** For a marker or a divider, which is plain ASCII. */
export declare const holdsUnseen: LineTest;
/** Whether a fence line is of the kind and length that would close one opened by `marks`. */
export declare const matches: (line: GameLine, marks: string) => boolean;
/**
 * The lines of Game Content, and the faults found in them. Every look ahead is answered from a
 * table that is filled in one pass, so that no text makes reading slower than linear.
 */
export declare class GameLines {
    readonly source: Source;
    readonly first: number;
    /** The line after the last. A search that finds nothing gives it. */
    readonly end: number;
    readonly faults: Fault[];
    readonly dividers: number[];
    private readonly lines;
    private readonly tables;
    private partners;
    constructor(source: Source, { line, endLine }: Lines);
    /** Blank outside the text. */
    at(line: number): GameLine;
    /** The first line below `line` that passes a test. The test must be a constant. */
    next(test: LineTest, line: number): number;
    /**
     * Reads each line with text from `start` on. `read` gives the last line that it took, or nothing
     * to stop. Gives the line where it stopped.
     */
    walk(start: number, read: (line: number) => number | undefined): number;
    /** The nearest line with text below `line`. */
    below(line: number): GameLine;
    previousFilled(line: number): number;
    /** The next fence line that `matches` the one on `line`. If it has a tag, it closes nothing. */
    partner(line: number): number;
    /** The last line of the HTML comment that starts on `line`, if no text follows it there. */
    commentEnd(line: number): number | undefined;
    /** Each line from `first` up to `end`, less at most `indent` of its indentation. */
    outdented(first: number, end: number, indent: number): string[];
    /** Deletes lines, and one of two blank lines that would be left together. */
    deletion(line: number, last?: number): Edit;
    fault(kind: FaultKind, line: number, ...edits: Edit[]): void;
}
