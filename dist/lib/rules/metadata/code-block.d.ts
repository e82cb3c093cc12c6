/** Rewrites code in YAML as a `|` block, which keeps every line as it is. */
import { Source, type Edit } from '../../lesson/source.js';
/**
 * Rewrites the key on `line` as a `|` block that holds `lines`. The edit replaces everything from
 * `line` to `last`.
 */
export declare function asCodeBlock(source: Source, line: number, last: number, lines: string[]): Edit[];
/**
 * Splits a multi-line value into lines, and removes the indentation that all lines after the first
 * have in common.
 */
export declare function linesOfValue(typed: string): string[];
