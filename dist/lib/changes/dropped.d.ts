/**
 * When a change drops a lesson or workout from a manifest, the warning goes on the manifest, because that is
 * the file in the diff.
 */
import type { Build } from '../curriculum/build.js';
import type { Versions } from './versions.js';
/** Moves each "unlisted" warning from an untouched lesson or workout to the changed manifest that has dropped it. */
export declare function markOnManifests({ before, after }: Versions, build: Build): Build;
