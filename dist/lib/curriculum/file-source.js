/** Where a curriculum's files come from: the disk, git or memory. Paths are under the root, with `/`. */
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
/** Enough files to keep a rule warm, and few enough that their documents die young. */
const BATCH_FILES = 32;
/** A source gives `entriesOf` and `read`. Each folder is listed once, and only when something asks for it. */
export class FileSource {
    /** Whether the root is itself the glossary's folder. */
    isGlossary = false;
    listings = new Map();
    /** Tells the source which files are read next, from `from` on. Gives the index after that batch. */
    readAhead(paths, from) {
        return Math.min(paths.length, from + BATCH_FILES);
    }
    /** The paths under the root that a symbolic link leads through: each link on the way, and its end. */
    routeOf(link) {
        return [link];
    }
    /** Only a folder on disk can link to outside the root, or have files that git ignores. */
    linksToOutsideFolder = () => false;
    isIgnoredByGit = () => false;
    /** Whether a file that is not here may still be in the repository. */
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
    /** Every symbolic link under the root. */
    links() {
        return this.walk().filter((path) => this.entry(path).isSymbolicLink());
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
/** The entries of each folder, for a source that knows all its paths. */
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
