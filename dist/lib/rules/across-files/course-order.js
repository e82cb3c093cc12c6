import { coursesFrom, nextCourses } from '../../lesson/course-order.js';
import { isCourse } from '../../lesson/manifest.js';
import { YamlBlock } from '../../lesson/yaml/block.js';
import { joinPath, nameOf, parentOf } from '../../text/paths.js';
import { quote } from '../../text/words.js';
import { within } from '../support/example.js';
/** Returns the other courses with `core: true` in the same topic as the course in `folder`. */
const otherCores = ({ folder, folders }) => [...folders.foldersIn(parentOf(folder))]
    .sort()
    .map((name) => joinPath(parentOf(folder), name))
    .filter((each) => each !== folder && folders.manifestAt(each)?.core === true);
function checkCore(yaml, place, context) {
    const { core } = yaml.data;
    if (core !== undefined && core !== null && typeof core !== 'boolean')
        return context.report({
            at: yaml.keyAt('core'),
            message: '"core" is true or false, with no quotes. With any other value, the topic does not start at this course.',
        });
    // If two courses have `core: true`, that is a single mistake. So it is reported only for the course
    // whose folder name sorts later.
    const [first] = core === true && place.folder !== '' ? otherCores(place) : [];
    if (first === undefined || first > place.folder)
        return;
    context.report({
        at: yaml.keyAt('core'),
        message: `A topic starts at one core course, and ${quote(nameOf(first))} is core too. Remove "core" from one of the two, and list that course under "next" in the other.`,
    });
}
function checkCircle(yaml, place, context) {
    const { folder, folders } = place;
    // "next" names a course as "topic:course". If the root folder being checked is this course or its
    // topic, the topic's folder name is unknown, so such a name cannot be resolved.
    if (!folder.includes('/') || !yaml.data.next)
        return;
    const manifestAt = (each) => (each === folder ? yaml.data : folders.manifestAt(each));
    const leadsHere = (each) => coursesFrom(each, manifestAt).includes(folder);
    const back = nextCourses(folder, yaml.data).find(leadsHere);
    if (back === undefined)
        return;
    // When the "next" keys of some courses form a circle, report it only once: at the last course of the
    // circle that a learner gets to.
    const circle = coursesFrom(back, manifestAt).filter(leadsHere).sort();
    const core = [...folders.foldersIn(parentOf(circle[0]))]
        .sort()
        .map((name) => joinPath(parentOf(circle[0]), name))
        .find((each) => manifestAt(each)?.core === true);
    const met = [
        ...(core ? coursesFrom(core, manifestAt) : []),
        ...coursesFrom(circle[0], manifestAt),
    ];
    if ([...new Set(met)].findLast((each) => circle.includes(each)) !== folder)
        return;
    context.report({
        at: yaml.keyAt('next'),
        message: `"next" leads back to ${quote(nameOf(back))}, so the courses go round in a circle. Take that name out.`,
    });
}
export const courseOrder = {
    name: 'course-order',
    summary: 'a faulty `core` or `next`',
    severity: 'warning',
    kinds: ['manifest'],
    reason: "A topic starts at its one course with `core: true`, and goes on by each course's `next`. With a second core course, or a `next` that leads in a circle, the order of the courses is unclear.",
    example: within('data/trees/README.md', 'yaml', (text) => `${text}\n`, {
        'data/lists/README.md': 'name: Lists\ncore: true\nnext: [data:trees]\nsections:\n',
    })('name: Trees\ncore: true\nsections:', 'name: Trees\nsections:'),
    check({ yaml }, context) {
        if (!yaml || !context.place || !isCourse(yaml.data))
            return;
        checkCore(yaml, context.place, context);
        checkCircle(yaml, context.place, context);
    },
};
