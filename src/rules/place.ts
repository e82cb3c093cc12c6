import type { ManifestAt } from '../lesson/course-order.js';
import type { Document } from '../lesson/document.js';

/**
 * What rules may know of other files. Paths are relative to the root, which is ''. It gives no lesson's
 * text, and `changes/affected.ts` relies on that: an edit to a lesson is checked in that lesson alone.
 */
export interface Folders {
  /** The Markdown files in a folder, by their names without the ending. */
  markdownIn(folder: string): Map<string, string[]>;
  foldersIn(folder: string): Set<string>;
  /** Every lesson, or every README, that is not ignored, be it chosen for this run or not. */
  pathsOf(kind: 'lesson' | 'manifest'): string[];
  /** The names of all files in a folder, Markdown or not. */
  filesIn(folder: string): Iterable<string>;
  /** Whether the folder has a README that reads as a manifest, sound or not. */
  hasManifest(folder: string): boolean;
  manifestAt: ManifestAt;
  readmeIn(folder: string): string | undefined;
  manifestIn(folder: string): Document | undefined;
  /** The lessons that the folder's workout manifest names, in Unicode form NFC, if it has one that can be read. */
  listedIn(folder: string): Set<string> | undefined;
  /** Likewise the workouts that the folder's course manifest names. */
  workoutsListedIn(folder: string): Set<string> | undefined;
}

/** Where a file lies in a curriculum. */
export interface Place {
  path: string;
  folder: string;
  slug: string;
  folders: Folders;
  /** Whether its JSON is bound for an artifact. */
  forArtifact: boolean;
}
