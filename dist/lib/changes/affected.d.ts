/**
 * Works out which files a change affects. A rule can see which other files exist and what the manifests say,
 * but never the text of another lesson. So an edit to a lesson affects that lesson alone, while any other
 * change may affect every file.
 */
import type { Versions } from './versions.js';
type Compared = Pick<Versions, 'before' | 'after' | 'touched'>;
/** Whether the change leaves the config and the manifests alone, and neither adds nor removes a file. */
export declare function editsInPlace({ before, after, touched }: Compared): boolean;
/**
 * The files that may differ between the two versions in their problems, in their JSON, or in whether
 * learners can get to them.
 */
export declare const affectedPaths: (versions: Compared) => string[];
export {};
