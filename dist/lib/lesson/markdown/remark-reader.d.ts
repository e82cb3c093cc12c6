import { type Source } from '../source.js';
import { type Markdown } from './block.js';
/** Reads a whole file with remark-parse: the slow reader that the fast one is tested against. */
export declare function remarkReader(source: Source, firstLine: number): Markdown;
