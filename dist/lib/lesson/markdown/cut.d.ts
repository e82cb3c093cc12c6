/** Extracts the source text of blocks, exactly as the author wrote it. */
import type { Source } from '../source.js';
import type { Block } from './block.js';
/**
 * Returns the source text of the blocks, ending in a newline, split at each gap (`???`). `gaps`
 * holds offsets, and those outside the blocks are ignored.
 */
export declare function cutAtGaps(source: Source, blocks: Block[], gaps: number[]): string[];
