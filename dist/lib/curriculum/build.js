import { isError } from '../rules/problem.js';
import { isSource } from './curriculum.js';
import { byPath } from './paths.js';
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
export function buildFiles(curriculum, found, progress) {
    const paths = curriculum.select(found);
    const files = compileAll(curriculum, paths, progress);
    return { files, skipped: paths.filter((path) => !curriculum.compile(path)) };
}
/** Builds the whole curriculum. `found` lists the paths of all files under the root. */
export function buildAll(curriculum, found, progress) {
    const built = buildFiles(curriculum, found, progress);
    return { complete: true, ...built, removed: [], affected: [], rechecked: 0 };
}
/** The files that have a problem, in a stable order. */
export const faultyFiles = ({ files, affected }) => [...files, ...affected].filter(({ problems }) => problems.length > 0).sort(byPath);
export const withOnlyOldErrors = (files) => files.filter(({ problems }) => problems.some(isError) && problems.every((each) => each.isOld || !isError(each)));
export const compiledCount = ({ files }) => files.filter(({ json }) => json !== undefined).length;
/** Returns the curriculum tree of a complete build, without using JSON from any earlier build. */
export function wholeTree(curriculum, { files }, hash) {
    const results = files.filter(isSource);
    return treeOf(results.map((result) => curriculum.treeFile(result, result.json && hash(result.json))), hash);
}
export const hasLessons = ({ files }) => files.some(({ kind }) => kind === 'lesson' || kind === 'glossary');
export function fails(all, level, onlyNew) {
    const problems = onlyNew ? all.filter(({ isOld }) => !isOld) : all;
    return level === 'warning' ? problems.length > 0 : level === 'error' && problems.some(isError);
}
