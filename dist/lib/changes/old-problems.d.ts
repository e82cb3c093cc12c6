/** Tells the problems that a change has brought from those that were there before it. */
import type { Build } from '../curriculum/build.js';
import type { Comparison } from './found.js';
import type { Versions } from './versions.js';
/** The build with `isOld` on each problem that the earlier version had too. */
export declare function withOldProblems(build: Build, { before, isUnknown }: Versions, { files }: Comparison): Build;
