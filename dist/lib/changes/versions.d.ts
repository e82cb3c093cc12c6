/** Two versions of a curriculum, and where to look for what differs. */
import { Curriculum } from '../curriculum/curriculum.js';
import { FileSource } from '../curriculum/file-source.js';
export interface Versions {
    /** Both compile to `structured`. */
    before: Curriculum;
    after: Curriculum;
    /** Every file whose text may differ, and those that only one version has. */
    paths: string[];
    /** Whether what `before` has at a path, or lacks there, may not be how it was. */
    isUnknown: (path: string) => boolean;
}
/** The files of any two sources, which a list of changes is quicker to give where there is one. */
export declare function differingPaths(before: FileSource, after: FileSource): string[];
/** The files that did not change, and may still have started or stopped to compile, or to be read. */
export declare function bystanders({ before, after, paths }: Versions): string[];
