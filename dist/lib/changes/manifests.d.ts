/** What a manifest's change does to the tree. */
import type { Found, Version } from './found.js';
/** `toldTopics` are those whose order of courses an earlier manifest has told of. This one may add its own. */
export declare function compareManifests(before: Version, after: Version, toldTopics: Set<string>): Found[];
