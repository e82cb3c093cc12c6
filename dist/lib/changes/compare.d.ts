/**
 * Compares two versions of a curriculum: the JSON that they compile to, and which lessons learners can get
 * to.
 */
import type { Progress } from '../curriculum/build.js';
import type { Comparison } from './found.js';
import { type Versions } from './versions.js';
export declare function compare(versions: Versions, progress?: Progress): Comparison;
