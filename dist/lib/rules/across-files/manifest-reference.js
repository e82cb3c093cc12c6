import { referencesIn } from '../../lesson/manifest.js';
import { joinPath, parentOf } from '../../text/paths.js';
import { quote } from '../../text/words.js';
import { rewriteValue } from '../metadata/yaml-values.js';
import { LESSON, within } from '../support/example.js';
import { dropName } from './list-edits.js';
import { adviceOn } from './missing-name.js';
/**
 * Suggesting a name means searching the curriculum, so only this many wrong names in a manifest get
 * a suggestion.
 */
const MOST_ADVISED = 50;
function folderNamesUnder(folders, folder) {
    return [...folders.foldersIn(folder)].flatMap((name) => [
        name,
        ...folderNamesUnder(folders, joinPath(folder, name)),
    ]);
}
function missingCourse(name, { folder, folders }) {
    const [topic, course, ...more] = name.split(':');
    if (!topic || !course || more.length > 0) {
        return { problem: `A course is named as "topic:course", not ${quote(name)}`, others: [] };
    }
    // Courses are looked up in the folder that holds the topics, two levels above this course. If
    // that folder is outside the root, the name cannot be checked.
    if (!folder.includes('/'))
        return undefined;
    const base = parentOf(parentOf(folder));
    const coursesIn = (each) => folders.foldersIn(joinPath(base, each));
    const topics = folders.foldersIn(base);
    if (topics.has(topic) && coursesIn(topic).has(course))
        return undefined;
    return {
        problem: `There is no course ${quote(name)}`,
        others: [...topics].flatMap((each) => [...coursesIn(each)].map((found) => `${each}:${found}`)),
    };
}
function findMissing(to, name, place, inTopic) {
    const { folder, folders } = place;
    if (to === 'course')
        return missingCourse(name, place);
    if (to === 'lesson') {
        const files = folders.markdownIn(folder);
        if (files.has(name) && !/^readme$/i.test(name))
            return undefined;
        return {
            problem: `There is no lesson ${quote(name)} in this folder`,
            others: [...files.keys()].filter((slug) => !/^readme$/i.test(slug)),
        };
    }
    const others = to === 'workout' ? folders.foldersIn(folder) : inTopic();
    if (others.has(name))
        return undefined;
    return {
        problem: `There is no workout ${quote(name)} in this ${to === 'workout' ? 'course' : 'topic'}`,
        others,
    };
}
export const manifestReference = {
    name: 'manifest-reference',
    summary: 'a manifest names something missing',
    severity: 'error',
    kinds: ['manifest'],
    fixes: {
        unsafe: 'Removes `.md` from the name, or replaces the name with the likeliest one that is not listed yet. For a deleted course, it puts in the course that came next. It deletes the name of a lesson or workout that has moved.',
    },
    reason: 'The app looks up each lesson, workout and course that a manifest names, and breaks on one that is not there.',
    example: within('README.md', 'yaml', (text) => `${text}\n`, { 'queues.md': LESSON })('name: Data structures\ninsights:\n  - queues.md', 'name: Data structures\ninsights:\n  - queues'),
    check(document, context) {
        const { yaml } = document;
        const { place } = context;
        if (!yaml || !place)
            return;
        let topic;
        const inTopic = () => (topic ??= new Set(folderNamesUnder(place.folders, place.folder)));
        const wrong = [];
        for (const reference of referencesIn(yaml)) {
            const { to, name, path } = reference;
            if (name === undefined) {
                context.report({
                    at: yaml.at(...path).range,
                    message: 'This must be one name. Type it after the dash, with no colon and space in it.',
                });
                continue;
            }
            const missing = findMissing(to, name, place, inTopic);
            if (missing)
                wrong.push({ reference: { ...reference, name }, missing });
        }
        wrong.forEach(({ reference, missing }, index) => {
            const { advice, meant } = index < MOST_ADVISED
                ? adviceOn(reference, [...missing.others], wrong.length === 1, place)
                : { advice: 'Correct the name, or delete this line.' };
            const at = yaml.at(...reference.path);
            context.report({
                at: at.range,
                message: `${missing.problem}. ${advice}`,
                unsafeFix: meant === null
                    ? dropName(document, reference.path)
                    : meant === undefined
                        ? undefined
                        : rewriteValue(yaml.source, at, reference.name, meant),
                // The empty repair keeps the fix from being applied in memory. Later rules also read this
                // manifest through `place.folders`, which would still give the old names, so the two versions
                // would disagree.
                repair: [],
            });
        });
    },
};
