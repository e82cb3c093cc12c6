import type { Root } from 'mdast';
import type { TypeOptions } from './options.js';
/** The tree of a text as it is written, mistakes and all. Only text past a limit throws. */
export declare function parse(text: string, options?: TypeOptions): Root;
