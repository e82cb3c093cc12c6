import type { Block } from '../../lesson/markdown/block.js';
import { type Edit, type Source } from '../../lesson/source.js';
export declare const replaceBlock: ({ line, endLine }: Block, ...insert: string[]) => Edit;
/**
 * Deletes the lines from `first` to `last`, and the blank lines above them. If text directly follows
 * `last`, the blank lines stay, because that text would otherwise join the block above.
 */
export declare function deleteBlock(source: Source, first: number, last?: number): Edit;
/**
 * Returns `lines`, ready to insert at `line`. A blank line is added before them if the line above has
 * text.
 */
export declare const setApart: (source: Source, line: number, ...lines: string[]) => string[];
/**
 * Returns the divider, heading and blank lines that open the section `name` when inserted at
 * `line`.
 */
export declare const sectionOpening: (source: Source, line: number, name: string) => string[];
