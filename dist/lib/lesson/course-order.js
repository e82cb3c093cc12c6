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
        // A name has the form `topic:course`. If the root folder is itself a topic, we do not know that
        // topic's name and cannot read any other topic, so we ignore the `topic:` part.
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
 * Finds the courses that no core course leads to through `next`. Where such courses form a chain,
 * each leading to the next, only the first course of the chain is returned.
 */
export function firstUnreached(courses, manifestAt) {
    const reached = new Set(coursesReached(courses, manifestAt));
    const chains = courses
        .filter((course) => !reached.has(course))
        .map((course) => coursesFrom(course, manifestAt));
    // Each unreached course starts a chain here, so some chains are only the tail of another. A tail
    // is never longer than its whole chain, so taking the longest first finds the real first courses.
    const heads = [];
    for (const chain of chains.sort((a, b) => b.length - a.length)) {
        if (!reached.has(chain[0]))
            heads.push(chain[0]);
        for (const course of chain)
            reached.add(course);
    }
    return heads;
}
