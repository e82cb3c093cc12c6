import { type Edit, type Lines, type Source } from '../source.js';
import type { Fault, FaultKind } from './game.js';
export declare const DIVIDER = "---";
export declare const OPENER = "%exp";
export declare const CLOSER = "%";
export type LineKind = 'blank' | 'divider' | 'opener' | 'closer' | 'fence' | 'bullet' | 'text';
export interface GameLine {
    kind: LineKind;
    text: string;
    /** The line's text, trimmed and without zero-width characters. */
    bare: string;
    /** How many spaces and tabs start the line. */
    indent: number;
    /**
     * On a fence line, `marks` is the backticks or tildes, and `info` is the text after them. On
     * other lines both are empty.
     */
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
/**
 * Whether a marker or divider line contains an invisible character. These lines should be plain
 * ASCII, so any other character counts.
 */
export declare const hasInvisibleCharacter: LineTest;
/**
 * Whether `line` has the right fence character, and enough of them, to close a fence that was
 * opened with `marks`.
 */
export declare const matches: (line: GameLine, marks: string) => boolean;
/**
 * The lines of a Game Content section, and the syntax mistakes found in them. Searches for a later
 * line use lookup tables that are filled in one pass, so that reading takes linear time on any
 * text.
 */
export declare class GameLines {
    readonly source: Source;
    readonly first: number;
    /** The line after the last line. A search that finds nothing returns this number. */
    readonly end: number;
    readonly faults: Fault[];
    readonly dividers: number[];
    private readonly lines;
    private readonly tables;
    private partners;
    constructor(source: Source, { line, endLine }: Lines);
    /** Returns the line with this number, or a blank line if the number is outside the game. */
    at(line: number): GameLine;
    /**
     * Returns the first line below `line` that passes `test`, or `end`. Results are cached for each
     * test function, so pass a constant and not a new closure.
     */
    next(test: LineTest, line: number): number;
    /**
     * Calls `read` on each non-blank line from `start` on. `read` returns the last line that it
     * consumed, or `undefined` to stop. Returns the line where the walk stopped.
     */
    walk(start: number, read: (line: number) => number | undefined): number;
    /** The nearest line with text below `line`. */
    below(line: number): GameLine;
    previousFilled(line: number): number;
    /**
     * Returns the next fence line that could close the fence on `line`, or `end` if there is none.
     * The caller must check that the returned line has no language tag, because a line such as
     * "```js" cannot close a code block.
     */
    partner(line: number): number;
    /**
     * If an HTML comment starts on `line`, returns the comment's last line. Returns `undefined` if
     * the comment is never closed, or if more text follows the `-->` on its last line.
     */
    commentEnd(line: number): number | undefined;
    /**
     * Returns the lines from `first` up to but not including `end`, each with up to `indent`
     * characters of indentation removed.
     */
    outdented(first: number, end: number, indent: number): string[];
    /**
     * Returns an edit that deletes lines. If two blank lines would end up together, the edit deletes
     * one of them too.
     */
    deletion(line: number, last?: number): Edit;
    fault(kind: FaultKind, line: number, ...edits: Edit[]): void;
}
