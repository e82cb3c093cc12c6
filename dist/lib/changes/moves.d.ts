/** Finds which added file is a removed one under another path, by what each holds. */
import { Pairing } from '../text/likeness.js';
import { type Version } from './found.js';
/** The name that manifests and links know a file by. */
export declare const slugOf: ({ kind, path }: Version) => string;
export declare function pairMoves(removed: Version[], added: Version[]): Pairing<Version>;
