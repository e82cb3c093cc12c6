import { FileSource } from './file-source.js';
export declare const hasFrontMatter: (files: FileSource, path: string) => boolean;
/**
 * Whether a file has a "## Content" or "## Game Content" section. Such a file is a lesson even if it
 * has a name like CHANGELOG.md.
 */
export declare const readsAsLesson: (files: FileSource, path: string) => boolean;
/**
 * Whether a file is a note such as CHANGELOG.md, and not a lesson. Call this only for files in the
 * root or the working folder.
 */
export declare function isNote(files: FileSource, path: string): boolean;
