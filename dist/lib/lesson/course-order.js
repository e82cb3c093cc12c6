/**
 * Works out the order of courses. A topic starts at the course with `core: true`, and continues
 * with the courses that each course lists under `next`.
 */
import { joinPath, parentOf } from '../text/paths.js';
import { asList } from './yaml/map.js';
/** The folders that a course's `next` names, whether or not they exist. */
export function nextCourses(folder, { next }) {
    const topic = parentOf(folder);
    return asList(next).flatMap((name) => {
        const [inTopic, course, ...more] = typeof name === 'string' ? name.split(':') : [];
        if (!inTopic || !course || more.length > 0)
            return [];
        // When the root folder is itself the topic, the topic's name is unknown and no other topic can
        // be read. So the `topic:` part of the name is ignored.
        return topic === '' ? course : joinPath(parentOf(topic), `${inTopic}/${course}`);
    });
}
/**
 * Returns `start` and every course that follows it through `next`, without repeats, in the order
 * that a learner meets them.
 */
export function coursesFrom(start, manifestAt) {
    // Iterating over a set also visits the entries that the loop adds, so this is a breadth-first
    // search.
    const reached = new Set([start]);
    for (const folder of reached)
        for (const next of nextCourses(folder, manifestAt(folder) ?? {}))
            reached.add(next);
    return [...reached];
}
/**
 * Returns every course that can be reached through `next` from a core course in `folders`. The path
 * may pass through another topic.
 */
export const coursesReached = (folders, manifestAt) => folders
    .filter((folder) => manifestAt(folder)?.core === true)
    .flatMap((core) => coursesFrom(core, manifestAt));
/**
 * Finds the courses that cannot be reached from any core course, and returns only the first course
 * of each such `next` chain.
 */
export function firstUnreached(courses, manifestAt) {
    const reached = new Set(coursesReached(courses, manifestAt));
    const chains = courses
        .filter((course) => !reached.has(course))
        .map((course) => coursesFrom(course, manifestAt));
    // A chain that starts in the middle of another chain is never the longer of the two. Taking the
    // longest chains first therefore finds the true starts.
    const heads = [];
    for (const chain of chains.sort((a, b) => b.length - a.length)) {
        if (!reached.has(chain[0]))
            heads.push(chain[0]);
        for (const course of chain)
            reached.add(course);
    }
    return heads;
}
