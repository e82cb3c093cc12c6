import type { Block } from '../../lesson/markdown/block.js';
import { type Edit, type Source } from '../../lesson/source.js';
export declare const replaceBlock: ({ line, endLine }: Block, ...insert: string[]) => Edit;
/** Deletes lines along with the blank ones above them, unless the next line needs those. */
export declare function deleteBlock(source: Source, first: number, last?: number): Edit;
/** Lines to put at `line`, with a blank one first where text stands right above. */
export declare const setApart: (source: Source, line: number, ...lines: string[]) => string[];
/** The lines that open a section at `line`. */
export declare const sectionOpening: (source: Source, line: number, name: string) => string[];
