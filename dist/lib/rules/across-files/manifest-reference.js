import { referencesIn } from '../../lesson/manifest.js';
import { near } from '../../text/nearest.js';
import { composed, joinPath, parentOf, withOtherEnding } from '../../text/paths.js';
import { quote } from '../../text/words.js';
import { rewriteValue } from '../metadata/yaml-values.js';
import { LESSON, within } from '../support/example.js';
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
/** What a name that leads nowhere was meant as: a slip for another, or the new name of what it named. */
function adviceOn(reference, others, isOnlyOne, place) {
    const { to, name } = reference;
    const { folder, folders } = place;
    const twin = others.find((other) => composed(other) === composed(name));
    const rename = renameAdvice(reference, twin, place);
    if (rename)
        return { advice: rename };
    const bare = name.replace(/\.md$|\/$/i, '');
    if (others.includes(bare))
        return {
            advice: `A name has no ${name.slice(bare.length)}. Type ${quote(bare)}.`,
            meant: bare,
        };
    const listed = to === 'lesson'
        ? folders.listedIn(folder)
        : to === 'workout'
            ? folders.workoutsListedIn(folder)
            : undefined;
    const unlisted = others.filter((other) => !listed?.has(composed(other)));
    const slip = near(name, unlisted);
    if (slip)
        return {
            advice: `The nearest name is ${quote(slip)}. Correct the name, or delete this line.`,
            meant: slip,
        };
    if (listed && unlisted.length === 1 && isOnlyOne)
        return {
            advice: `${quote(unlisted[0])} is not listed, and may be its new name. Type that, or delete this line.`,
            meant: unlisted[0],
        };
    const repeated = near(name, others);
    if (repeated)
        return {
            advice: `The nearest name is ${quote(repeated)}, which is listed already. Correct the name, or delete this line.`,
        };
    const some = listed && unlisted.length > 0
        ? `Not listed here: ${unlisted.slice(0, 3).map(quote).join(', ')}${unlisted.length > 3 ? ' and more' : ''}. `
        : '';
    return { advice: `${some}Correct the name, or delete this line.` };
}
export const manifestReference = {
    name: 'manifest-reference',
    severity: 'error',
    kinds: ['manifest'],
    fixes: {
        unsafe: 'Types the name without its `.md`, the nearest name that is not listed yet, or the only such name.',
    },
    reason: 'The app looks up each lesson, workout and course that a manifest names, and breaks on one that is not there.',
    example: within('README.md', 'yaml', (text) => `${text}\n`, { 'queues.md': LESSON })('name: Data structures\ninsights:\n  - queues.md', 'name: Data structures\ninsights:\n  - queues'),
    check({ yaml }, context) {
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
            const others = index < MOST_ADVISED ? [...missing.others] : [];
            const { advice, meant } = adviceOn(reference, others, wrong.length === 1, place);
            const at = yaml.at(...reference.path);
            context.report({
                at: at.range,
                message: `${missing.problem}. ${advice}`,
                target: missing.target,
                unsafeFix: meant === undefined ? undefined : rewriteValue(yaml.source, at, reference.name, meant),
                // The rules after it read the folder, which a repair of this text would not agree with.
                repair: [],
            });
        });
    },
};
