import type { CurriculumTree } from '../compile/tree-json.js';
import { type Diagnostic } from '../rules/problem.js';
import { type Curriculum, type FileResult } from './curriculum.js';
export interface Build {
    /** Whether the build covers the whole curriculum. */
    complete: boolean;
    files: FileResult[];
    /** Sources that the change deleted or renamed. */
    removed: string[];
    /** Files that the change did not edit but caused problems in. Each result holds only those problems. */
    affected: FileResult[];
    /**
     * Files that were selected but then skipped because of their content, such as a README that is
     * prose.
     */
    skipped: string[];
    /** How many untouched files were checked because the config changed. */
    rechecked: number;
}
export declare const FAIL_LEVELS: readonly ["error", "warning", "never"];
export type FailLevel = (typeof FAIL_LEVELS)[number];
export type Progress = (done: number, total: number) => void;
export declare function compileAll(curriculum: Curriculum, paths: string[], progress?: Progress): FileResult[];
export declare function buildFiles(curriculum: Curriculum, found: string[], progress?: Progress): Pick<Build, 'files' | 'skipped'>;
/** Builds the whole curriculum. `found` lists the paths of all files under the root. */
export declare function buildAll(curriculum: Curriculum, found: string[], progress?: Progress): Build;
/** The files that have a problem, in a stable order. */
export declare const faultyFiles: ({ files, affected }: Build) => FileResult[];
export declare const withOnlyOldErrors: (files: FileResult[]) => FileResult[];
export declare const compiledCount: ({ files }: Build) => number;
/** Returns the curriculum tree of a complete build, without using JSON from any earlier build. */
export declare function wholeTree(curriculum: Curriculum, { files }: Build, hash: (data: Uint8Array | string) => string): CurriculumTree;
export declare const hasLessons: ({ files }: Build) => boolean;
export declare function fails(all: Diagnostic[], level: FailLevel, onlyNew: boolean): boolean;
