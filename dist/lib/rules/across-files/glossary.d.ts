/** Finds the file that a link to `enki.com/glossary/…` means. */
import type { Folders } from '../place.js';
/** The `glossary` folders in a folder and in each one above it, the nearest first. */
export declare function glossariesAbove(folders: Folders, folder: string): string[];
/**
 * Returns the file of a glossary entry such as `general/queue`, from the glossary nearest to
 * `folder` that has it.
 */
export declare function findEntry(folders: Folders, folder: string, entry: string): string | undefined;
