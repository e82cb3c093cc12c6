/** A name that a change drops from a manifest is marked there, since that is where the diff is. */
import type { Changes } from './changes.js';
import { Curriculum, type FileResult } from './curriculum.js';
/** Moves the problems of untouched files that a changed manifest has unlisted to that manifest. */
export declare function markOnManifests<Build extends {
    files: FileResult[];
    affected: FileResult[];
}>(curriculum: Curriculum, changes: Changes, build: Build): Build;
