/** Detects moved files, by pairing each removed file with an added file that has similar content. */
import { Pairing } from '../text/likeness.js';
import { type Version } from './found.js';
/** The name that manifests and links know a file by. */
export declare const slugOf: ({ kind, path }: Version) => string;
export declare function pairMoves(removed: Version[], added: Version[]): Pairing<Version>;
