/**
 * The interface for reading a curriculum's files from the disk, git or memory. Paths are relative
 * to the root and use `/`.
 */
import type { Decoded } from '../lesson/encoding.js';
import type { Problem } from '../rules/problem.js';
/** A file, folder or link in a folder listing. Node's `Dirent` fits this interface. */
export interface Entry {
    name: string;
    isDirectory(): boolean;
    isFile(): boolean;
    isSymbolicLink(): boolean;
}
export declare const entryOf: (name: string, type: "folder" | "file" | "link") => Entry;
export interface Listing {
    /**
     * The names of the subfolders. Symbolic links to folders are left out, so that a walk cannot
     * leave the root or loop.
     */
    folders: Set<string>;
    /** Every entry that is not a folder, including symbolic links. */
    files: Map<string, Entry>;
    /**
     * Maps a name without its extension to the Markdown files of that name, such as `a` to `a.md` and
     * `a.MD`.
     */
    markdown: Map<string, string[]>;
}
/**
 * A file's text, or the problem that prevents reading it. If the file could be opened, `ascii`
 * holds its ASCII characters, which are enough to guess what kind of file it is.
 */
export type Contents = Decoded | {
    problem: Problem;
    ascii?: string;
};
export declare const isSkippedFolder: (name: string) => boolean;
/**
 * A subclass implements `entriesOf` and `read`. This base class lists each folder on first use and
 * caches the listing.
 */
export declare abstract class FileSource {
    /** Whether the root is itself the glossary's folder. */
    readonly isGlossary: boolean;
    private readonly listings;
    abstract entriesOf(folder: string): Iterable<Entry>;
    abstract read(path: string): Contents;
    /**
     * Lets the source preload the next batch of `paths`, starting at the index `from`. Returns the
     * index after that batch.
     */
    readAhead(paths: string[], from: number): number;
    /**
     * Follows a symbolic link. Returns each link on the way and then the final target, as paths under
     * the root.
     */
    routeOf(link: string): string[];
    /**
     * These two tests are false by default, because only files on disk can link to an outside folder
     * or be ignored by git.
     */
    readonly linksToOutsideFolder: (path: string) => boolean;
    readonly isIgnoredByGit: (path: string) => boolean;
    /**
     * Whether a file that is missing here may still exist in the repository, for example outside a sparse
     * checkout or inside a submodule.
     */
    readonly hides: (path: string) => boolean;
    list(folder: string): Listing;
    hasFolder(path: string): boolean;
    entry(path: string): Entry | undefined;
    /** Every file under a folder. */
    walk(folder?: string, paths?: string[]): string[];
    links(): string[];
    /**
     * Returns the symbolic links to follow when working out what a change affects. They are needed
     * because git lists a changed file but not the links that point to it. A subclass may leave out
     * untracked links.
     */
    trackedLinks(): string[];
    private readonly readListing;
}
/** Builds the listing of each folder from a flat list of paths. */
export declare function entriesByFolder(paths: Iterable<[path: string, type: 'folder' | 'file' | 'link']>): Map<string, Map<string, Entry>>;
