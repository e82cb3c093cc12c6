import type { Curriculum } from './curriculum.js';
/** Paths are under the root. A rename is one changed path and one removed. */
export interface Changes {
    changed: string[];
    removed: string[];
    /** What a changed README held before: '' if it is new, `undefined` if unknown. */
    formerText(manifest: string): string | undefined;
    /** Only where the change touches the config: its text before, '' for none, `undefined` if unknown. */
    formerConfig?: {
        text: string | undefined;
    };
    /** The symbolic links under the root, if known. Otherwise every folder is searched for them. */
    links?: string[];
}
/** The files whose text the change may have altered: its own, and the links that lead to them. */
export declare function touchedFiles(curriculum: Curriculum, changes: Changes): string[];
