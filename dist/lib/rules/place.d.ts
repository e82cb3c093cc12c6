import type { ManifestAt } from '../lesson/course-order.js';
import type { Document } from '../lesson/document.js';
/**
 * What rules may know about other files. Paths are relative to the root, whose own path is ''. No
 * method may return the text of a lesson, because `changes/affected.ts` assumes that editing one lesson
 * cannot change the problems of another file.
 */
export interface Folders {
    /** The Markdown files in a folder, grouped by their names without the extension. */
    markdownIn(folder: string): Map<string, string[]>;
    foldersIn(folder: string): Set<string>;
    /**
     * The paths of all lessons or all manifests that the config does not ignore, including files that
     * this run does not check.
     */
    pathsOf(kind: 'lesson' | 'manifest'): string[];
    /** The names of all files in a folder, Markdown or not. */
    filesIn(folder: string): Iterable<string>;
    /** Whether the folder's README is a manifest, even one with errors, and not ordinary prose. */
    hasManifest(folder: string): boolean;
    manifestAt: ManifestAt;
    readmeIn(folder: string): string | undefined;
    manifestIn(folder: string): Document | undefined;
    /**
     * The lesson names that the folder's workout manifest lists, in Unicode form NFC. Undefined if
     * the folder has no readable workout manifest.
     */
    listedIn(folder: string): Set<string> | undefined;
    /**
     * The workout names that the folder's course manifest lists, in Unicode form NFC. Undefined if
     * the folder has no readable course manifest.
     */
    workoutsListedIn(folder: string): Set<string> | undefined;
}
/** Where a file lies in a curriculum. */
export interface Place {
    path: string;
    folder: string;
    slug: string;
    folders: Folders;
    /**
     * Whether the file's JSON will be uploaded as a GitHub artifact, which forbids some characters in
     * paths.
     */
    forArtifact: boolean;
}
