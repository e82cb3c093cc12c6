import { referencesIn } from '../../lesson/manifest.js';
import { LESSON, within } from '../support/example.js';
import { nearest } from '../../text/nearest.js';
import { quote } from '../../text/words.js';
import { composed, joinPath, parentOf, withOtherEnding } from '../../text/paths.js';
/** Advice costs a search of the folder, and a manifest with more wrong names than this needs none. */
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
    // The folder that holds the topics lies two above a course, which may be outside the root.
    if (!folder.includes('/'))
        return undefined;
    const base = parentOf(parentOf(folder));
    const coursesIn = (each) => folders.foldersIn(joinPath(base, each));
    const topics = folders.foldersIn(base);
    if (topics.has(topic) && coursesIn(topic).has(course))
        return undefined;
    return {
        problem: `There is no course ${quote(name)}`,
        target: joinPath(base, `${topic}/${course}`),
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
            target: joinPath(folder, `${name}.md`),
            others: [...files.keys()].filter((slug) => !/^readme$/i.test(slug)),
        };
    }
    const others = to === 'workout' ? folders.foldersIn(folder) : inTopic();
    if (others.has(name))
        return undefined;
    return {
        problem: `There is no workout ${quote(name)} in this ${to === 'workout' ? 'course' : 'topic'}`,
        target: joinPath(folder, to === 'workout' ? name : `**/${name}`),
        others,
    };
}
/** What to do where the name is as good as right, and the file's own name is at fault. */
function renameAdvice({ to, name }, near, { folder, folders }) {
    if (near !== undefined && composed(near) === composed(name)) {
        const form = (text) => text === composed(text) ? 'as one character (NFC)' : 'apart from its letter (NFD)';
        return `One looks the same, but differs in Unicode form: an accent is stored ${form(name)} here, and ${form(near)} there. Rename it with the name from this line, or paste its name here.`;
    }
    const file = to === 'lesson' ? withOtherEnding(name, folders.filesIn(folder)) : undefined;
    if (file === undefined || (file === name && /\.\w+$/.test(name)))
        return undefined;
    return `There is ${quote(file)}, but only a name that ends in .md is read. Rename it to ${quote(`${name}.md`)}.`;
}
export const manifestReference = {
    name: 'manifest-reference',
    severity: 'error',
    kinds: ['manifest'],
    reason: 'The app looks up each lesson, workout and course that a manifest names, and breaks on one that is not there.',
    example: within('README.md', 'yaml', (text) => `${text}\n`, { 'queues.md': LESSON })('name: Data structures\ninsights:\n  - queues\n  - queue', 'name: Data structures\ninsights:\n  - queues'),
    check({ yaml }, context) {
        const { place } = context;
        if (!yaml || !place)
            return;
        let topic;
        const inTopic = () => (topic ??= new Set(folderNamesUnder(place.folders, place.folder)));
        let wrong = 0;
        for (const { to, name, path } of referencesIn(yaml)) {
            if (name === undefined) {
                context.report({
                    at: yaml.at(...path).range,
                    message: 'This must be one name. Type it after the dash, with no colon and space in it.',
                });
                continue;
            }
            const missing = findMissing(to, name, place, inTopic);
            if (!missing)
                continue;
            const isAdvised = ++wrong <= MOST_ADVISED;
            const others = isAdvised ? [...missing.others] : [];
            const near = others.find((other) => composed(other) === composed(name)) ?? nearest(name, others);
            const advice = (isAdvised && renameAdvice({ to, name }, near, place)) ||
                `${near ? `The nearest name is "${near}". ` : ''}Correct the name, or delete this line.`;
            context.report({
                at: yaml.at(...path).range,
                message: `${missing.problem}. ${advice}`,
                target: missing.target,
            });
        }
    },
};
