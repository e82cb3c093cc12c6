import { type Source } from './source.js';
export declare function isManifest(source: Source): boolean;
