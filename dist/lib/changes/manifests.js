/** Compares two versions of a manifest: what it lists, in which order, and its other metadata. */
import { coursesListed, lessonsListed, workoutsListed, } from '../curriculum/tree/order.js';
import { joinPath, parentOf } from '../text/paths.js';
import { compareMetadata } from './lessons.js';
import { differingKeys } from './same.js';
const LIST_KEYS = ['insights', 'exercises', 'game', 'sections'];
const ORDER_KEYS = ['core', 'next'];
/**
 * Indexes a manifest's list by name. A name that is listed twice counts only at its first place, as it does
 * for learners.
 */
const byName = (listed) => new Map(listed
    .filter(({ name }, index) => listed.findIndex((each) => each.name === name) === index)
    .map((each) => [each.name, each]));
const sourcesOf = (list, folder) => list.map(({ kind, name }) => joinPath(folder, kind === 'lesson' ? `${name}.md` : `${name}/README.md`));
const namesOf = (list) => list.map(({ name }) => name);
function compareLists(earlier, later, folders) {
    const [before, after] = [byName(earlier), byName(later)];
    const pick = (one, other, isInOther) => [...one.values()].filter(({ name }) => other.has(name) === isInOther);
    const alone = (kind, list, folder) => list.length > 0
        ? [{ change: { kind, names: namesOf(list) }, listed: { sources: sourcesOf(list, folder) } }]
        : [];
    const order = { before: pick(before, after, true), after: pick(after, before, true) };
    const isReordered = order.after.some(({ name, section, role }, index) => {
        const was = order.before[index];
        return name !== was.name || section !== was.section || role !== was.role;
    });
    const reordered = {
        change: { kind: 'reordered', names: namesOf(order.after) },
        listed: { sources: sourcesOf(order.after, folders[1]), order },
    };
    return [
        ...alone('unlisted', pick(before, after, false), folders[0]),
        ...alone('listed', pick(after, before, false), folders[1]),
        ...(isReordered ? [reordered] : []),
    ];
}
const dataOf = ({ json }) => json.metadata;
const childrenOf = (data) => [...lessonsListed(data), ...workoutsListed(data)];
/** Given a course's manifest, lists the courses that learners can get to in the same topic. */
function coursesAround({ curriculum, path }) {
    const topic = parentOf(parentOf(path));
    const folders = [...curriculum.foldersIn(topic)].sort().map((name) => joinPath(topic, name));
    return coursesListed(topic, folders, curriculum.manifestAt);
}
/**
 * Compares two versions of a manifest. The order of a topic's courses comes from the courses' own manifests,
 * so several edits can share one reordering. We report it only on the first edited course, and
 * `reportedTopics` records the topics for which we have done so.
 */
export function compareManifests(before, after, reportedTopics) {
    const [was, is] = [dataOf(before), dataOf(after)];
    const folders = [parentOf(before.path), parentOf(after.path)];
    const topic = parentOf(folders[1]);
    const isRelinked = differingKeys(was, is).some((key) => ORDER_KEYS.includes(key));
    const courses = isRelinked && topic === parentOf(folders[0]) && folders[1] !== '' && !reportedTopics.has(topic)
        ? compareLists(coursesAround(before), coursesAround(after), [topic, topic])
        : [];
    if (courses.length > 0)
        reportedTopics.add(topic);
    return [
        ...compareLists(childrenOf(was), childrenOf(is), folders),
        ...courses,
        ...compareMetadata(was, is, [...LIST_KEYS, ...(courses.length > 0 ? ORDER_KEYS : [])]),
    ];
}
