/** The author's own lines for some blocks. */
import type { Source } from '../source.js';
import type { Block } from './block.js';
/** The text of some blocks with a final line end, cut at those of the gaps that lie in them. */
export declare function cutAtGaps(source: Source, blocks: Block[], gaps: number[]): string[];
