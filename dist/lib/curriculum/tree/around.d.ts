/**
 * Builds only the part of the curriculum tree that leads to the given files, so that the time taken
 * does not grow with the size of the curriculum.
 */
import type { CurriculumTree } from '../../compile/tree-json.js';
import type { Curriculum } from '../curriculum.js';
/**
 * Builds a tree of only the given files and the manifests that order them. Nothing is compiled, so
 * nodes have no `path` or digest, and a lesson's title is its slug. A listed file that is not among
 * `paths` has the state `missing`.
 */
export declare function treeAround(curriculum: Curriculum, paths: string[]): CurriculumTree;
/**
 * Sorts files in the order that a learner meets them. Files that no manifest lists come after the
 * listed files of their folder.
 */
export declare function inLearnersOrder<File extends {
    path: string;
}>(curriculum: Curriculum, files: File[]): File[];
