/**
 * Returns a run of at least `least` backticks that is longer than any run in `text`, so it can
 * enclose `text`.
 */
export declare const backticksAround: (text: string, least: number) => string;
/** Wraps lines in a fenced code block, with a fence so long that none of the lines can close it. */
export declare function fenced(language: string, lines: string[]): string;
