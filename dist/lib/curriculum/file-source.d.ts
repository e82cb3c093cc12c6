/** Where a curriculum's files come from: the disk, git or memory. Paths are under the root, with `/`. */
import type { Decoded } from '../lesson/encoding.js';
import type { Problem } from '../rules/problem.js';
/** A name in a folder. Node's `Dirent` is one. */
export interface Entry {
    name: string;
    isDirectory(): boolean;
    isFile(): boolean;
    isSymbolicLink(): boolean;
}
export declare const entryOf: (name: string, type: "folder" | "file" | "link") => Entry;
export interface Listing {
    /** Symbolic links to folders are not among them, so no walk leaves the root or loops. */
    folders: Set<string>;
    /** Everything else. */
    files: Map<string, Entry>;
    /** The names of Markdown files, by their names without the ending. */
    markdown: Map<string, string[]>;
}
/** A file's text, or why it has none. `ascii` is what shows of a file that could be opened. */
export type Contents = Decoded | {
    problem: Problem;
    ascii?: string;
};
export declare const isSkippedFolder: (name: string) => boolean;
/** A source gives `entriesOf` and `read`. Each folder is listed once, and only when something asks for it. */
export declare abstract class FileSource {
    /** Whether the root is itself the glossary's folder. */
    readonly isGlossary: boolean;
    private readonly listings;
    abstract entriesOf(folder: string): Iterable<Entry>;
    abstract read(path: string): Contents;
    /** Tells the source which files are read next, from `from` on. Gives the index after that batch. */
    readAhead(paths: string[], from: number): number;
    /** The paths under the root that a symbolic link leads through: each link on the way, and its end. */
    routeOf(link: string): string[];
    /** Only a folder on disk can link to outside the root, or have files that git ignores. */
    readonly linksToOutsideFolder: (path: string) => boolean;
    readonly isIgnoredByGit: (path: string) => boolean;
    /** Whether a file that is not here may still be in the repository. */
    readonly hides: (path: string) => boolean;
    list(folder: string): Listing;
    hasFolder(path: string): boolean;
    entry(path: string): Entry | undefined;
    /** Every file under a folder. */
    walk(folder?: string, paths?: string[]): string[];
    /** Every symbolic link under the root. */
    links(): string[];
    private readonly readListing;
}
/** The entries of each folder, for a source that knows all its paths. */
export declare function entriesByFolder(paths: Iterable<[path: string, type: 'folder' | 'file' | 'link']>): Map<string, Map<string, Entry>>;
