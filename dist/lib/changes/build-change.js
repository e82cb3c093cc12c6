/** Builds the files that a change touches, and finds the problems that the change causes in other files. */
import { buildFiles } from '../curriculum/build.js';
import { isMarkdown, isReadme } from '../curriculum/paths.js';
import { formerManifest } from '../rules/across-files/manifest-lost.js';
import { markOnManifests } from './dropped.js';
import { oldProblemMarker } from './old-problems.js';
/**
 * Keeps only a file's new problems, and marks them as caused by the change. This is for files that the change
 * has not touched, whose old problems are not the author's concern.
 */
const withNewProblems = (file) => ({
    ...file,
    problems: file.problems.flatMap((each) => (each.isOld ? [] : { ...each, isOfChange: true })),
});
/**
 * Builds the files that a change affects, and marks as old each problem that the earlier version had too. If
 * `versions.doubt` is set, the caller must build everything instead.
 */
export function buildChange(comparison) {
    const { before, after, touched } = comparison.versions;
    // If a file has only now started to compile, or is no longer ignored, its JSON is new. We build it like an
    // added file, even if the change has not touched it.
    const arrived = comparison.files.flatMap((file) => file.after && (file.after.json || !file.before) ? file.path : []);
    const own = new Set([...touched, ...arrived].filter((path) => after.files.entry(path)));
    const { files, skipped } = buildFiles(after, [...own]);
    const others = buildFiles(after, comparison.affected.filter((path) => !own.has(path) && after.files.entry(path))).files;
    const lostManifests = skipped
        .filter((path) => isReadme(path) && before.files.entry(path) && before.compile(path))
        .flatMap((path) => after.resultWith(path, formerManifest()) ?? []);
    const marked = oldProblemMarker(comparison);
    const isTouched = new Set(touched);
    const harmed = others
        .map((file) => ({ ...withNewProblems(marked(file)), json: undefined }))
        .filter(({ problems }) => problems.length > 0);
    return markOnManifests(comparison.versions, {
        complete: false,
        files: files
            .map(marked)
            .map((file) => (isTouched.has(file.path) ? file : withNewProblems(file))),
        skipped,
        removed: touched
            .filter((path) => !own.has(path) && isMarkdown(path) && after.selects(path))
            .sort(),
        affected: [...harmed, ...lostManifests],
        rechecked: before.options.config.text === after.options.config.text ? 0 : others.length,
    });
}
