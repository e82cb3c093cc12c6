/**
 * Works out the order of courses. A topic starts at the course with `core: true`, and continues
 * with the courses that each course lists under `next`.
 */
import { type YamlMap } from './yaml/map.js';
/**
 * Returns the data of a folder's manifest, or `undefined` if the folder has no readable manifest.
 */
export type ManifestAt = (folder: string) => YamlMap | undefined;
/** The folders that a course's `next` names, whether or not they exist. */
export declare function nextCourses(folder: string, { next }: YamlMap): string[];
/**
 * Returns `start` and every course that follows it through `next`, without repeats, in the order
 * that a learner meets them.
 */
export declare function coursesFrom(start: string, manifestAt: ManifestAt): string[];
/**
 * Returns every course that can be reached through `next` from a core course in `folders`. The path
 * may pass through another topic.
 */
export declare const coursesReached: (folders: string[], manifestAt: ManifestAt) => string[];
/**
 * Finds the courses that no core course leads to through `next`. Where such courses form a chain,
 * each leading to the next, only the first course of the chain is returned.
 */
export declare function firstUnreached(courses: string[], manifestAt: ManifestAt): string[];
