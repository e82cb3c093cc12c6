/** Files that are held in memory, alone or in front of another source. */
import { FileSource, type Contents, type Entry } from './file-source.js';
/** A text as a source gives it. */
export declare function contentsOf(text: string): Contents;
export declare class MemoryFiles extends FileSource {
    private readonly held;
    private readonly behind?;
    readonly isGlossary: boolean;
    readonly linksToOutsideFolder: (path: string) => boolean;
    readonly isIgnoredByGit: (path: string) => boolean;
    private readonly own;
    /** The folders that have lost a file, at any depth. */
    private readonly thinned;
    /** `null` takes a file of the source `behind` away. */
    constructor(held: ReadonlyMap<string, Contents | null>, behind?: FileSource | undefined);
    entriesOf(folder: string): Entry[];
    read(path: string): Contents;
    routeOf(link: string): string[];
}
