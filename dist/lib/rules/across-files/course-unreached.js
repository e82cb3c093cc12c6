import { coursesReached, firstUnreached } from '../../lesson/course-order.js';
import { isCourse, isWorkout } from '../../lesson/manifest.js';
import { joinPath, nameOf, parentOf } from '../../text/paths.js';
import { quote } from '../../text/words.js';
import { within } from '../support/example.js';
/**
 * Returns the folders of a topic's courses, sorted by name. The list is empty if `topic` has no
 * topic manifest.
 */
export function coursesOf(topic, folders) {
    const data = folders.manifestAt(topic);
    if (!data || isCourse(data) || isWorkout(data))
        return [];
    return [...folders.foldersIn(topic)]
        .sort()
        .map((name) => joinPath(topic, name))
        .filter((folder) => isCourse(folders.manifestAt(folder) ?? {}));
}
/**
 * Whether a course of the topic has a manifest that cannot be read. That course's "core" and "next" are
 * then unknown, so we cannot tell which courses learners can get to.
 */
const hasUnreadManifest = (topic, folders) => [...folders.foldersIn(topic)]
    .map((name) => joinPath(topic, name))
    .some((folder) => folders.hasManifest(folder) && !folders.manifestAt(folder));
function withoutCore(topic, folders) {
    const courses = coursesOf(topic, folders);
    // Any truthy "core" counts here, because the rule course-order already reports one that is not a
    // boolean.
    if (courses.length === 0 || courses.some((each) => folders.manifestAt(each).core))
        return undefined;
    const [first] = firstUnreached(courses, folders.manifestAt);
    return `No course of this topic has "core: true", so learners get none of them. Add that line to the first course, such as ${quote(folders.readmeIn(first))}.`;
}
/**
 * Returns the message for a course that no "next" leads to, so that learners cannot get to it. If several
 * such courses form a chain, only the first is reported, because a link to the first also leads to the
 * rest.
 */
function notLedTo(course, folders) {
    const topic = parentOf(course);
    const courses = coursesOf(topic, folders);
    const reached = coursesReached(courses, folders.manifestAt);
    const last = reached.findLast((each) => courses.includes(each));
    const heads = firstUnreached(courses, folders.manifestAt);
    if (last === undefined || !heads.includes(course))
        return undefined;
    // If a "next" names a course that no longer exists, manifest-reference already suggests this
    // course in its place, so no second problem is needed.
    const isGone = (folder) => parentOf(folder) === topic && !folders.foldersIn(topic).has(nameOf(folder));
    if (heads.length === 1 && reached.some(isGone))
        return undefined;
    const { source, yaml } = folders.manifestIn(last);
    const name = `${nameOf(topic) || 'TOPIC'}:${nameOf(course)}`;
    const file = quote(folders.readmeIn(last));
    const edit = 'next' in yaml.data
        ? `Add ${quote(name)} under "next" on line ${source.lineAt(yaml.keyAt('next').start) + 1} of ${file}`
        : `Add the line "next: [${name}]" to ${file}`;
    return `Nothing leads to this course, so no learner gets it. ${edit}, which is the topic's last course.`;
}
export const courseUnreached = {
    name: 'course-unreached',
    summary: 'a course that no learner gets',
    severity: 'warning',
    kinds: ['manifest'],
    reason: "A topic starts at its course with `core: true`, and goes on by each course's `next`. Learners get no course that this chain leaves out. For drafts, turn this rule off by path.",
    example: within('data/lists/README.md', 'yaml', (text) => `${text}\n`, {
        'data/README.md': 'name: Data\n',
        'data/trees/README.md': 'name: Trees\nsections:\n',
    })('name: Lists\ncore: true\nsections:', 'name: Lists\ncore: true\nnext: [data:trees]\nsections:'),
    check({ source, yaml }, context) {
        const { place } = context;
        if (!yaml || !place)
            return;
        const { folder, folders } = place;
        const isInTopic = isCourse(yaml.data) && folder !== '';
        const message = isInTopic ? notLedTo(folder, folders) : withoutCore(folder, folders);
        if (message && !hasUnreadManifest(isInTopic ? parentOf(folder) : folder, folders))
            context.report({ at: source.lineRange(0), message });
    },
};
