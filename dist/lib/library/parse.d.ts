import type { Root } from 'mdast';
import type { TypeOptions } from './options.js';
/**
 * Parses a text into a tree, even if the text has mistakes. Throws a `RangeError` if the text
 * exceeds a size or time limit.
 */
export declare function parse(text: string, options?: TypeOptions): Root;
