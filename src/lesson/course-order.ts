/** The way from course to course: a topic starts at its `core` course, and goes on by each one's `next`. */

import { joinPath, parentOf } from '../text/paths.js';
import { asList, type YamlMap } from './yaml/map.js';

/** The data of a folder's manifest, if it has one that can be read. */
export type ManifestAt = (folder: string) => YamlMap | undefined;

/** The folders that a course's `next` names, whether or not they exist. */
export function nextCourses(folder: string, { next }: YamlMap): string[] {
  const topic = parentOf(folder);
  return asList(next).flatMap((name) => {
    const [inTopic, course, ...more] = typeof name === 'string' ? name.split(':') : [];
    if (!inTopic || !course || more.length > 0) return [];
    // Where the root is the topic, its name is not known, and no other topic is in reach.
    return topic === '' ? course : joinPath(parentOf(topic), `${inTopic}/${course}`);
  });
}

/** `start` and each course that it leads to, once, in the order that a learner meets them. */
export function coursesFrom(start: string, manifestAt: ManifestAt): string[] {
  // A set's iterator also visits what is added on the way.
  const reached = new Set([start]);
  for (const folder of reached)
    for (const next of nextCourses(folder, manifestAt(folder) ?? {})) reached.add(next);
  return [...reached];
}

/** Every course that the core courses among `folders` lead to. A `next` may lead through another topic and back. */
export const coursesReached = (folders: string[], manifestAt: ManifestAt): string[] =>
  folders
    .filter((folder) => manifestAt(folder)?.core === true)
    .flatMap((core) => coursesFrom(core, manifestAt));

/** The first course of each chain among a topic's `courses` that no core course leads to. */
export function firstUnreached(courses: string[], manifestAt: ManifestAt): string[] {
  const reached = new Set(coursesReached(courses, manifestAt));
  const chains = courses
    .filter((course) => !reached.has(course))
    .map((course) => coursesFrom(course, manifestAt));
  // A chain that starts inside another one is shorter than that one, or in a circle just as long.
  const heads: string[] = [];
  for (const chain of chains.sort((a, b) => b.length - a.length)) {
    if (!reached.has(chain[0]!)) heads.push(chain[0]!);
    for (const course of chain) reached.add(course);
  }
  return heads;
}
