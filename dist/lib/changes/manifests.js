/** What a manifest's change does to the tree. */
import { coursesListed, lessonsListed, workoutsListed, } from '../curriculum/tree/order.js';
import { joinPath, parentOf } from '../text/paths.js';
import { compareMetadata } from './lessons.js';
import { differingKeys } from './same.js';
const LIST_KEYS = ['insights', 'exercises', 'game', 'sections'];
const ORDER_KEYS = ['core', 'next'];
/** Each name counts where it first stands, as in the tree. */
const byName = (listed) => new Map(listed
    .filter(({ name }, index) => listed.findIndex((each) => each.name === name) === index)
    .map((each) => [each.name, each]));
function compareLists(earlier, later, folders) {
    const [before, after] = [byName(earlier), byName(later)];
    const only = (kind, one, other, folder) => {
        const alone = [...one.values()].filter(({ name }) => !other.has(name));
        const sources = alone.map(({ kind, name }) => joinPath(folder, kind === 'lesson' ? `${name}.md` : `${name}/README.md`));
        return alone.length > 0
            ? [
                {
                    change: { kind, names: alone.map(({ name }) => name) },
                    listed: { kind: alone[0].kind, sources },
                },
            ]
            : [];
    };
    const staying = (one, other) => [...one.values()].filter(({ name }) => other.has(name));
    const [was, is] = [staying(before, after), staying(after, before)];
    const placesOf = (list) => list
        .map(({ name, section, role }) => `${name}${section === undefined ? '' : ` (section ${section})`}${role && role !== 'insight' ? ` (${role})` : ''}`)
        .join('\n');
    const texts = { before: placesOf(was), after: placesOf(is) };
    return [
        ...only('unlisted', before, after, folders[0]),
        ...only('listed', after, before, folders[1]),
        ...(texts.before === texts.after
            ? []
            : [{ change: { kind: 'reordered', names: is.map(({ name }) => name) }, texts }]),
    ];
}
const dataOf = ({ json }) => json.metadata;
const childrenOf = (data) => [...lessonsListed(data), ...workoutsListed(data)];
/** The courses that a learner reaches in the topic of a course. */
function coursesAround({ curriculum, path }) {
    const topic = parentOf(parentOf(path));
    const folders = [...curriculum.foldersIn(topic)].sort().map((name) => joinPath(topic, name));
    return coursesListed(topic, folders, curriculum.manifestAt);
}
/** `toldTopics` are those whose order of courses an earlier manifest has told of. This one may add its own. */
export function compareManifests(before, after, toldTopics) {
    const [was, is] = [dataOf(before), dataOf(after)];
    const folders = [parentOf(before.path), parentOf(after.path)];
    const topic = parentOf(folders[1]);
    const isRelinked = differingKeys(was, is).some((key) => ORDER_KEYS.includes(key));
    const courses = isRelinked && folders[1] !== '' && !toldTopics.has(topic)
        ? compareLists(coursesAround(before), coursesAround(after), [parentOf(folders[0]), topic])
        : [];
    if (courses.length > 0)
        toldTopics.add(topic);
    return [
        ...compareLists(childrenOf(was), childrenOf(is), folders),
        ...courses,
        ...compareMetadata(was, is, [...LIST_KEYS, ...(courses.length > 0 ? ORDER_KEYS : [])]),
    ];
}
