/** Compares what two versions of a curriculum compile to. */
import type { Comparison } from './found.js';
import { type Versions } from './versions.js';
export declare function compare(versions: Versions): Comparison;
