import type { Block } from '../../lesson/markdown/block.js';
import { type Edit, type Source } from '../../lesson/source.js';
export declare const replaceBlock: ({ line, endLine }: Block, ...insert: string[]) => Edit;
/**
 * Deletes the lines from `first` to `last`, and the blank lines above them. Those blank lines stay
 * if text follows right below, which would otherwise join the block above.
 */
export declare function deleteBlock(source: Source, first: number, last?: number): Edit;
/** Returns `lines` for insertion at `line`, with a blank line first if text stands right above. */
export declare const setApart: (source: Source, line: number, ...lines: string[]) => string[];
/**
 * Returns the divider, heading and blank lines that open the section `name` when inserted at
 * `line`.
 */
export declare const sectionOpening: (source: Source, line: number, name: string) => string[];
