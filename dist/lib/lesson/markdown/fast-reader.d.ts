import type { Source } from '../source.js';
import { type Markdown } from './block.js';
/** Scans blocks at once, and inline text when a rule asks for it. */
export declare function fastReader(source: Source, firstLine: number): Markdown;
