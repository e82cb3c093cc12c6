import { FileSource } from './file-source.js';
export declare const hasFrontMatter: (files: FileSource, path: string) => boolean;
/** A lesson may have any name, so what a file holds has the last word. */
export declare const readsAsLesson: (files: FileSource, path: string) => boolean;
/** For a file in the root, or in the folder that a user takes for it. */
export declare function isNote(files: FileSource, path: string): boolean;
