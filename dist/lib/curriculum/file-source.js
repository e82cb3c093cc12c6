/**
 * The interface for reading a curriculum's files from the disk, git or memory. Paths are relative
 * to the root and use `/`.
 */
import { onFirstUse } from '../lesson/first-use.js';
import { joinPath, nameOf, parentOf } from '../text/paths.js';
import { isMarkdown } from './paths.js';
export const entryOf = (name, type) => ({
    name,
    isDirectory: () => type === 'folder',
    isFile: () => type === 'file',
    isSymbolicLink: () => type === 'link',
});
export const isSkippedFolder = (name) => name.startsWith('.') || name === 'node_modules';
/**
 * Files are checked in batches of this size. A batch is large enough for each rule to run fast over
 * many files in a row, and small enough for the garbage collector to free the documents cheaply.
 */
const BATCH_FILES = 32;
/**
 * A subclass implements `entriesOf` and `read`. This base class lists each folder on first use and
 * caches the listing.
 */
export class FileSource {
    /** Whether the root is itself the glossary's folder. */
    isGlossary = false;
    listings = new Map();
    /**
     * Lets the source preload the next batch of `paths`, starting at the index `from`. Returns the
     * index after that batch.
     */
    readAhead(paths, from) {
        return Math.min(paths.length, from + BATCH_FILES);
    }
    /**
     * Follows a symbolic link. Returns each link on the way and then the final target, as paths under
     * the root.
     */
    routeOf(link) {
        return [link];
    }
    /**
     * These two tests are false by default, because only files on disk can link to an outside folder
     * or be ignored by git.
     */
    linksToOutsideFolder = () => false;
    isIgnoredByGit = () => false;
    /**
     * Whether a file that is missing here may still exist in the repository, for example outside a sparse
     * checkout or inside a submodule.
     */
    hides = () => false;
    list(folder) {
        return this.listings.get(folder) ?? onFirstUse(this.readListing, folder);
    }
    hasFolder(path) {
        return path === '' || this.list(parentOf(path)).folders.has(nameOf(path));
    }
    entry(path) {
        return this.list(parentOf(path)).files.get(nameOf(path));
    }
    /** Every file under a folder. */
    walk(folder = '', paths = []) {
        const { files, folders } = this.list(folder);
        for (const name of files.keys())
            paths.push(joinPath(folder, name));
        for (const name of folders)
            this.walk(joinPath(folder, name), paths);
        return paths;
    }
    links() {
        return this.walk().filter((path) => this.entry(path).isSymbolicLink());
    }
    /**
     * Returns the symbolic links to follow when working out what a change affects. They are needed
     * because git lists a changed file but not the links that point to it. A subclass may leave out
     * untracked links.
     */
    trackedLinks() {
        return this.links();
    }
    readListing = (folder) => {
        const listing = { folders: new Set(), files: new Map(), markdown: new Map() };
        for (const entry of this.hasFolder(folder) ? this.entriesOf(folder) : []) {
            const { name } = entry;
            if (entry.isDirectory()) {
                if (!isSkippedFolder(name))
                    listing.folders.add(name);
                continue;
            }
            listing.files.set(name, entry);
            const slug = isMarkdown(name) && name.slice(0, -3);
            if (slug)
                listing.markdown.set(slug, [...(listing.markdown.get(slug) ?? []), name]);
        }
        this.listings.set(folder, listing);
        return listing;
    };
}
/** Builds the listing of each folder from a flat list of paths. */
export function entriesByFolder(paths) {
    const folders = new Map([['', new Map()]]);
    function add(path, type) {
        const [folder, name] = [parentOf(path), nameOf(path)];
        if (!folders.has(folder)) {
            folders.set(folder, new Map());
            add(folder, 'folder');
        }
        folders.get(folder).set(name, entryOf(name, type));
    }
    for (const [path, type] of paths)
        add(path, type);
    return folders;
}
