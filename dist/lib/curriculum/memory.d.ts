/**
 * A `FileSource` for files that are held in memory, either alone or as an overlay on another
 * `FileSource`.
 */
import { FileSource, type Contents, type Entry } from './file-source.js';
/** Wraps a text as a file's `Contents`, and applies the limit on file size. */
export declare function contentsOf(text: string): Contents;
export declare class MemoryFiles extends FileSource {
    private readonly held;
    private readonly behind?;
    readonly isGlossary: boolean;
    readonly linksToOutsideFolder: (path: string) => boolean;
    readonly isIgnoredByGit: (path: string) => boolean;
    private readonly own;
    /** The folders from which a file has been removed, directly or in a subfolder. */
    private readonly thinned;
    /**
     * The files in `held` override those of the source `behind`. A `null` value removes that file.
     */
    constructor(held: ReadonlyMap<string, Contents | null>, behind?: FileSource | undefined);
    entriesOf(folder: string): Entry[];
    read(path: string): Contents;
    readAhead(paths: string[], from: number): number;
    routeOf(link: string): string[];
}
