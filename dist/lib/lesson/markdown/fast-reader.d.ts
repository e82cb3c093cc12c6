import type { Source } from '../source.js';
import { type Markdown } from './block.js';
/** Scans the blocks immediately, but scans inline text only when a rule asks for it. */
export declare function fastReader(source: Source, firstLine: number): Markdown;
