/** Slips with a fence that look like a missing closer, and have another cause. */
import type { Block } from '../../lesson/markdown/block.js';
import { Source } from '../../lesson/source.js';
import { type Finding } from '../rule.js';
/** A block whose opening line is typed twice. */
export declare function openedTwice(source: Source, { line, fence }: Block): Finding | undefined;
/** A block that shows another, whose closing line ends the outer one too early. */
export declare function holdsAFence(source: Source, { line, fence }: Block): Finding | undefined;
/** Code that belongs to a bullet, and is not indented under it. The items that follow are mended with it. */
export declare function notIndented(source: Source, item: Block): Finding | undefined;
