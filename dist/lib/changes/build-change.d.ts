/** Builds the files that a change touches, and finds the problems that the change causes in other files. */
import { type Build } from '../curriculum/build.js';
import type { Comparison } from './found.js';
/**
 * Builds the files that a change affects, and marks as old each problem that the earlier version had too. If
 * `versions.doubt` is set, the caller must build everything instead.
 */
export declare function buildChange(comparison: Comparison): Build;
