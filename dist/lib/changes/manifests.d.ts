/** Compares two versions of a manifest: what it lists, in which order, and its other metadata. */
import type { Found, Version } from './found.js';
/**
 * Compares two versions of a manifest. A new order of courses is reported only on the topic's first edited
 * course, and `reportedTopics` records the topics where that has been done.
 */
export declare function compareManifests(before: Version, after: Version, reportedTopics: Set<string>): Found[];
