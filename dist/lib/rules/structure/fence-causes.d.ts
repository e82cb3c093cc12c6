/**
 * Finds mistakes with code fences that look like a missing closing fence, but have another cause.
 */
import type { Block } from '../../lesson/markdown/block.js';
import { Source } from '../../lesson/source.js';
import { type Finding } from '../rule.js';
/** Reports a code block whose opening fence is typed twice. */
export declare function openedTwice(source: Source, { line, fence }: Block): Finding | undefined;
/**
 * Reports a code block that contains another code block. Markdown takes the inner block's closing fence
 * for the end of the outer block.
 */
export declare function holdsAFence(source: Source, { line, fence }: Block): Finding | undefined;
/**
 * Reports a code block that opens after a bullet but is not indented under it. The fix also indents
 * the following items that have the same mistake.
 */
export declare function notIndented(source: Source, item: Block): Finding | undefined;
