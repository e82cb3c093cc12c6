import { isError } from '../rules/problem.js';
import { brokenReferences, droppedNames, formerManifests, reorderedCourses, tightenedConfig, } from './affected.js';
import { touchedFiles } from './changes.js';
import { configFromText } from './config.js';
import { isSource } from './curriculum.js';
import { markOnManifests } from './dropped.js';
import { byPath, isMarkdown } from './paths.js';
import { treeOf } from './tree/tree.js';
export const FAIL_LEVELS = ['error', 'warning', 'never'];
export function compileAll(curriculum, paths, progress) {
    for (let from = 0; from < paths.length;) {
        progress?.(from, paths.length);
        const batch = paths.slice(from, curriculum.files.readAhead(paths, from));
        curriculum.compileBatch(batch);
        from += batch.length;
    }
    return paths.flatMap((path) => curriculum.compile(path) ?? []);
}
function buildFiles(curriculum, found, progress) {
    const paths = curriculum.select(found);
    const files = compileAll(curriculum, paths, progress);
    return { files, skipped: paths.filter((path) => !curriculum.compile(path)) };
}
/** `found` lists the files under the root. */
export function buildAll(curriculum, found, progress) {
    const built = buildFiles(curriculum, found, progress);
    return { complete: true, ...built, removed: [], affected: [], rechecked: 0 };
}
export function buildChanges(curriculum, changes, progress) {
    const { files: source, options } = curriculum;
    const { formerConfig } = changes;
    const former = formerConfig?.text === undefined
        ? undefined
        : configFromText(options.config.file, formerConfig.text);
    // What the config has stopped ignoring is as new to the curriculum as an added file.
    const unignored = former ? source.walk().filter(former.ignores) : [];
    const touched = new Set([...touchedFiles(curriculum, changes), ...unignored]);
    const { files, skipped } = buildFiles(curriculum, [...touched], progress);
    const gone = [...new Set(changes.removed)].filter((path) => !source.entry(path));
    const suspects = [
        brokenReferences(curriculum, gone),
        droppedNames(curriculum, changes),
        reorderedCourses(curriculum, changes),
        ...(formerConfig ? [tightenedConfig(curriculum, former)] : []),
    ];
    const untouched = new Set(suspects.flatMap(({ paths }) => paths).filter((path) => !touched.has(path)));
    const checked = compileAll(curriculum, curriculum.select([...untouched]), progress);
    return markOnManifests(curriculum, changes, {
        complete: false,
        files,
        skipped,
        removed: gone.filter((path) => isMarkdown(path) && curriculum.selects(path)).sort(),
        affected: [
            ...withCausedProblems(checked, suspects),
            ...formerManifests(curriculum, changes, skipped),
        ],
        rechecked: formerConfig ? checked.length : 0,
    });
}
function withCausedProblems(files, suspects) {
    const groups = suspects.map((group) => ({ group, paths: new Set(group.paths) }));
    return files.flatMap((file) => {
        const problems = file.problems.filter((problem) => groups.some(({ group, paths }) => paths.has(file.path) && group.isCaused(problem, file.path)));
        return problems.length > 0 ? { ...file, json: undefined, problems } : [];
    });
}
/** The files that have a problem, in a stable order. */
export const faultyFiles = ({ files, affected }) => [...files, ...affected].filter(({ problems }) => problems.length > 0).sort(byPath);
export const withOnlyOldErrors = (files) => files.filter(({ problems }) => problems.some(isError) && problems.every((each) => each.isOld || !isError(each)));
export const compiledCount = ({ files }) => files.filter(({ json }) => json !== undefined).length;
/** The tree of a whole build on its own, with no earlier build to keep JSON from. */
export function wholeTree(curriculum, { files }, hash) {
    const results = files.filter(isSource);
    return treeOf(results.map((result) => curriculum.treeFile(result, result.json && hash(result.json))), hash);
}
export const hasLessons = ({ files }) => files.some(({ kind }) => kind === 'lesson' || kind === 'glossary');
export function fails(all, level, onlyNew) {
    const problems = onlyNew ? all.filter(({ isOld }) => !isOld) : all;
    return level === 'warning' ? problems.length > 0 : level === 'error' && problems.some(isError);
}
