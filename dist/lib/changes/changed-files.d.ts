/** Lists the files that a change touches. `Comparison` describes what the change means for learners. */
import type { Curriculum } from '../curriculum/curriculum.js';
import type { FileSource } from '../curriculum/file-source.js';
export interface ChangedFiles {
    /** The paths under the root that are added, edited or deleted. A rename is listed as its old and its new path. */
    paths: string[];
    /** The members of `paths` that did not exist before the change. */
    added: ReadonlySet<string>;
    /** The members of `paths` that lie in a submodule. The repository does not hold their earlier text. */
    unknown?: ReadonlySet<string>;
}
/**
 * Extends the list with the files of each changed submodule, and with the symbolic links that lead to a
 * changed file.
 */
export declare function withLinkedFiles(curriculum: Curriculum, { paths, added }: ChangedFiles): ChangedFiles;
/**
 * Finds the changed files by reading both versions in full. That is slow, but works without a reliable list
 * of changes.
 */
export declare function differingFiles(before: FileSource, after: FileSource): ChangedFiles;
