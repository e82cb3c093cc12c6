import { Source, type Lines } from './source.js';
/**
 * Finds the fence around a manifest that was pasted as a code block, for example from a chat
 * assistant. One line of other text is allowed on each side.
 */
export declare function fenceAroundManifest(source: Source): Lines | undefined;
export declare function isManifest(source: Source): boolean;
