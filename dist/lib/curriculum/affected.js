/** What a change does to the files that it does not touch. */
import { coursesFrom } from '../lesson/course-order.js';
import { isManifest } from '../lesson/is-manifest.js';
import { isCourse } from '../lesson/manifest.js';
import { Source } from '../lesson/source.js';
import { courseOrder } from '../rules/across-files/course-order.js';
import { mentionsLesson } from '../rules/across-files/lesson-link.js';
import { lessonUnlisted } from '../rules/across-files/lesson-unlisted.js';
import { formerManifest } from '../rules/across-files/manifest-lost.js';
import { workoutUnlisted } from '../rules/across-files/workout-unlisted.js';
import { isError } from '../rules/problem.js';
import { composed, joinPath, parentOf } from '../text/paths.js';
import { Curriculum } from './curriculum.js';
import { isHidden, isMarkdown, isReadme } from './paths.js';
/** The files that may still name something that is gone. */
export function brokenReferences(curriculum, gone) {
    const { files: source } = curriculum;
    const lost = new Set(gone.map((path) => path.replace(/\.md$/i, '.md')));
    const lostFolders = new Set();
    for (const path of gone.filter((each) => !isHidden(parentOf(each)))) {
        // A submodule goes as one path, so what is no Markdown may have been a folder.
        let folder = isMarkdown(path) ? parentOf(path) : path;
        for (; !source.hasFolder(folder); folder = parentOf(folder))
            lostFolders.add(folder);
    }
    const paths = gone
        .filter(isMarkdown)
        .flatMap((path) => curriculum.readmeIn(parentOf(path)) ?? []);
    // A course names a workout that may have lost its manifest.
    const lostManifest = gone.some(isReadme);
    const lostEntry = gone.some((path) => isMarkdown(path) && /(?:^|\/)glossary\//.test(path));
    if (lostEntry || lostManifest || lostFolders.size > 0)
        paths.push(...source.walk().filter((path) => lostEntry || isReadme(path)));
    if (!lostEntry && gone.some((path) => isMarkdown(path) && !isReadme(path))) {
        const linksToLesson = (path) => {
            const contents = isMarkdown(path) && source.read(path);
            return contents && 'text' in contents && mentionsLesson(contents.text);
        };
        for (const path of source.walk())
            if (linksToLesson(path))
                paths.push(path);
    }
    return {
        paths,
        isCaused({ target }) {
            if (target === undefined)
                return false;
            const [above = '', name] = target.split('**/');
            if (name === undefined)
                return lost.has(target) || lostFolders.has(target);
            return [...lostFolders, ...lost].some((folder) => folder.startsWith(above) && `/${folder}`.endsWith(`/${name}`));
        },
    };
}
/** The courses whose place in the order a changed course may have put in doubt. */
export function reorderedCourses(curriculum, { changed }) {
    const folders = changed
        .filter(isReadme)
        .map(parentOf)
        .filter((folder) => folder !== '' && isCourse(curriculum.manifestAt(folder) ?? {}));
    const around = folders.flatMap((folder) => [
        ...[...curriculum.foldersIn(parentOf(folder))].map((name) => joinPath(parentOf(folder), name)),
        ...coursesFrom(folder, curriculum.manifestAt),
    ]);
    return {
        paths: around.flatMap((folder) => curriculum.readmeIn(folder) ?? []),
        isCaused: ({ rule }) => rule === courseOrder.name,
    };
}
/** The lessons and workouts that a changed manifest has dropped. Without its former text, all unlisted ones. */
export function droppedNames(curriculum, changes) {
    const paths = changes.changed.filter(isReadme).flatMap((manifest) => {
        const folder = parentOf(manifest);
        const lessons = curriculum.listedIn(folder);
        const workouts = curriculum.workoutsListedIn(folder);
        const unlisted = [
            ...[...curriculum.markdownIn(folder)]
                .filter(([slug, [name]]) => lessons?.has(composed(slug)) === false && !isReadme(name))
                .map(([slug, [name]]) => ({ name: slug, path: joinPath(folder, name) })),
            ...[...curriculum.foldersIn(folder)]
                .filter((name) => workouts?.has(composed(name)) === false)
                .map((name) => ({ name, path: curriculum.readmeIn(joinPath(folder, name)) })),
        ];
        if (unlisted.length === 0)
            return [];
        const words = (text) => ` ${composed(text)
            .split(/[\s,'"[\]]+/)
            .join(' ')} `;
        const text = changes.formerText(manifest);
        const former = text === undefined ? undefined : words(text);
        const mayBeDropped = (name) => former?.includes(words(name)) ?? true;
        return unlisted.flatMap(({ name, path }) => (path && mayBeDropped(name) ? path : []));
    });
    return {
        paths,
        isCaused: ({ rule }) => rule === lessonUnlisted.name || rule === workoutUnlisted.name,
    };
}
/** Every file, for what the config causes or raises. Without the former one, that is any problem. */
export function tightenedConfig(curriculum, former) {
    const before = former &&
        new Curriculum(curriculum.files, { ...curriculum.options, config: former, format: undefined });
    const spot = ({ rule, line, column }) => `${rule} ${line}:${column}`;
    let earlier;
    return {
        paths: curriculum.files.walk(),
        isCaused(problem, path) {
            if (earlier?.path !== path) {
                const problems = before?.compile(path)?.problems ?? [];
                earlier = { path, bySpot: new Map(problems.map((each) => [spot(each), each])) };
            }
            const same = earlier.bySpot.get(spot(problem));
            return !same || (isError(problem) && !isError(same));
        },
    };
}
/** The changed READMEs among `skipped` that are known to have been manifests. */
export const formerManifests = (curriculum, changes, skipped) => skipped
    .filter((path) => isReadme(path) && isManifest(new Source(changes.formerText(path) ?? '')))
    .flatMap((path) => curriculum.resultWith(path, formerManifest()) ?? []);
