/** A curriculum before and after a change. The action, the command and the library all describe a change this way. */
import { Curriculum } from '../curriculum/curriculum.js';
import type { Contents } from '../curriculum/file-source.js';
import type { ChangedFiles } from './changed-files.js';
export interface Versions {
    before: Curriculum;
    after: Curriculum;
    /** The files whose text may differ, and those that only one version has. */
    touched: string[];
    /** The touched files whose earlier text is unavailable. */
    unknown: ReadonlySet<string>;
    /**
     * This is set if we cannot tell which problems the change has caused in untouched files. It holds a
     * sentence that gives the reason.
     */
    doubt?: string;
}
/** What a file held before a change: `null` if it was not there, and `undefined` if that is unavailable. */
export type Former = Contents | null | undefined;
export interface EarlierVersion {
    /** Returns a file's earlier contents. It is called only with paths for which `needsText` is true. */
    fileAt: (path: string) => Former;
    /** The earlier text of the config. It is '' if there was no config, and undefined if the text is unavailable. */
    config: string | undefined;
}
/**
 * Whether a file's earlier text is needed. That is so for Markdown outside hidden folders. For any other
 * file, it only matters whether the file existed.
 */
export declare const needsText: (path: string) => boolean;
/**
 * Builds both versions from the present curriculum and the earlier texts. `changed` must come from
 * `withLinkedFiles`.
 */
export declare function versionsOf(after: Curriculum, changed: ChangedFiles, earlier: EarlierVersion): Versions;
export declare const hasUnknownManifest: ({ unknown }: Versions) => boolean;
