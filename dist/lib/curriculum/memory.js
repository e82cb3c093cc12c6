/**
 * A `FileSource` for files that are held in memory, either alone or as an overlay on another
 * `FileSource`.
 */
import { LIMITS } from '../lesson/limits.js';
import { tooLarge } from '../rules/file/file-size.js';
import { unreadable } from '../rules/file/file-unreadable.js';
import { joinPath, parentOf } from '../text/paths.js';
import { entriesByFolder, FileSource } from './file-source.js';
/** Wraps a text as a file's `Contents`, and applies the limit on file size. */
export function contentsOf(text) {
    // One UTF-16 code unit takes at most three bytes in UTF-8, so a short text cannot exceed the
    // limit and is not measured.
    const bytes = text.length * 3 > LIMITS.fileBytes ? new TextEncoder().encode(text).length : 0;
    if (bytes > LIMITS.fileBytes)
        return { problem: tooLarge(bytes), ascii: text.slice(0, LIMITS.fileBytes) };
    return { text, encoding: 'utf-8' };
}
export class MemoryFiles extends FileSource {
    held;
    behind;
    isGlossary;
    linksToOutsideFolder = (path) => !this.held.has(path) && this.behind?.linksToOutsideFolder(path) === true;
    isIgnoredByGit = (path) => this.behind?.isIgnoredByGit(path) === true;
    own;
    /** The folders from which a file has been removed, directly or in a subfolder. */
    thinned = new Set();
    /**
     * The files in `held` override those of the source `behind`. A `null` value removes that file.
     */
    constructor(held, behind) {
        super();
        this.held = held;
        this.behind = behind;
        this.isGlossary = behind?.isGlossary === true;
        this.own = entriesByFolder([...held].filter(([, contents]) => contents).map(([path]) => [path, 'file']));
        for (const [path, contents] of held)
            for (let folder = parentOf(path); !contents && folder !== ''; folder = parentOf(folder))
                this.thinned.add(folder);
    }
    entriesOf(folder) {
        const own = this.own.get(folder) ?? new Map();
        const others = this.behind?.hasFolder(folder) ? [...this.behind.entriesOf(folder)] : [];
        const remains = ({ name }) => {
            const path = joinPath(folder, name);
            // As in git, a folder disappears when its last file is removed.
            return (!own.has(name) &&
                !this.held.has(path) &&
                (!this.thinned.has(path) || this.entriesOf(path).length > 0));
        };
        return [...own.values(), ...others.filter(remains)];
    }
    read(path) {
        const target = this.entry(path)?.isSymbolicLink() ? this.routeOf(path).at(-1) : path;
        return (this.held.get(target) ??
            this.behind?.read(path) ?? { problem: unreadable('it does not exist') });
    }
    readAhead(paths, from) {
        return this.behind?.readAhead(paths, from) ?? super.readAhead(paths, from);
    }
    routeOf(link) {
        return this.behind?.routeOf(link) ?? [link];
    }
}
