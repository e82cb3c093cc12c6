import type { Folders } from '../place.js';
import type { Rule } from '../rule.js';
/**
 * Returns the folders of a topic's courses, sorted by name. The list is empty if `topic` has no
 * topic manifest.
 */
export declare function coursesOf(topic: string, folders: Folders): string[];
export declare const courseUnreached: Rule;
