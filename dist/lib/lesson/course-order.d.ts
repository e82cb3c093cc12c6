/** The way from course to course: a topic starts at its `core` course, and goes on by each one's `next`. */
import { type YamlMap } from './yaml/map.js';
/** The data of a folder's manifest, if it has one that can be read. */
export type ManifestAt = (folder: string) => YamlMap | undefined;
/** The folders that a course's `next` names, whether or not they exist. */
export declare function nextCourses(folder: string, { next }: YamlMap): string[];
/** `start` and each course that it leads to, once, in the order that a learner meets them. */
export declare function coursesFrom(start: string, manifestAt: ManifestAt): string[];
