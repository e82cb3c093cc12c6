/** Compares two versions of a manifest: what it lists, in which order, and its other metadata. */
import type { Found, Version } from './found.js';
/**
 * Compares two versions of a manifest. The order of a topic's courses comes from the courses' own manifests,
 * so several edits can share one reordering. We report it only on the first edited course, and
 * `reportedTopics` records the topics for which we have done so.
 */
export declare function compareManifests(before: Version, after: Version, reportedTopics: Set<string>): Found[];
