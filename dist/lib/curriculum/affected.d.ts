import { type Diagnostic } from '../rules/problem.js';
import type { Changes } from './changes.js';
import type { Config } from './config.js';
import { Curriculum, type FileResult } from './curriculum.js';
/** Files to check, and which of their problems the change has caused. */
export interface Suspects {
    paths: string[];
    isCaused(problem: Diagnostic, path: string): boolean;
}
/** The files that may still name something that is gone. */
export declare function brokenReferences(curriculum: Curriculum, gone: string[]): Suspects;
/** The courses whose place in the order a changed course may have put in doubt. */
export declare function reorderedCourses(curriculum: Curriculum, { changed }: Changes): Suspects;
/** The lessons and workouts that a changed manifest has dropped. Without its former text, all unlisted ones. */
export declare function droppedNames(curriculum: Curriculum, changes: Changes): Suspects;
/** Every file, for what the config causes or raises. Without the former one, that is any problem. */
export declare function tightenedConfig(curriculum: Curriculum, former: Config | undefined): Suspects;
/** The changed READMEs among `skipped` that are known to have been manifests. */
export declare const formerManifests: (curriculum: Curriculum, changes: Changes, skipped: string[]) => FileResult[];
