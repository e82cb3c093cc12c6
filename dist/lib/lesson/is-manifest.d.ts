import { Source, type Lines } from './source.js';
/** The fence around a manifest that was pasted as a code block, with at most a line of a reply on each side. */
export declare function fenceAroundManifest(source: Source): Lines | undefined;
export declare function isManifest(source: Source): boolean;
