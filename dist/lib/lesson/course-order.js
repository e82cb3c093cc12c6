/** The way from course to course: a topic starts at its `core` course, and goes on by each one's `next`. */
import { joinPath, parentOf } from '../text/paths.js';
import { asList } from './yaml/map.js';
/** The folders that a course's `next` names, whether or not they exist. */
export function nextCourses(folder, { next }) {
    const topic = parentOf(folder);
    return asList(next).flatMap((name) => {
        const [inTopic, course, ...more] = typeof name === 'string' ? name.split(':') : [];
        if (!inTopic || !course || more.length > 0)
            return [];
        // Where the root is the topic, its name is not known, and no other topic is in reach.
        return topic === '' ? course : joinPath(parentOf(topic), `${inTopic}/${course}`);
    });
}
/** `start` and each course that it leads to, once, in the order that a learner meets them. */
export function coursesFrom(start, manifestAt) {
    // A set's iterator also visits what is added on the way.
    const reached = new Set([start]);
    for (const folder of reached)
        for (const next of nextCourses(folder, manifestAt(folder) ?? {}))
            reached.add(next);
    return [...reached];
}
