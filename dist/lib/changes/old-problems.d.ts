/** Separates the problems that a change has brought from those that were there before it. */
import type { Build } from '../curriculum/build.js';
import type { FileResult } from '../curriculum/curriculum.js';
import type { Comparison } from './found.js';
/** Returns a function that takes a file's result, and sets `isOld` on each problem that the earlier version had too. */
export declare function oldProblemMarker({ versions, files, }: Comparison): (file: FileResult) => FileResult;
/**
 * Marks the old problems in a build of the whole curriculum, so that reports can set the change's own
 * problems apart.
 */
export declare const withOldProblems: (build: Build, comparison: Comparison) => Build;
