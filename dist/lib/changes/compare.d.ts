/** Compares what two versions of a curriculum compile to, and which lessons a learner reaches in each. */
import type { Progress } from '../curriculum/build.js';
import type { Comparison } from './found.js';
import { type Versions } from './versions.js';
export declare function compare(versions: Versions, progress?: Progress): Comparison;
