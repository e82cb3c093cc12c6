/**
 * When a change drops a lesson or workout from a manifest, the warning goes on the manifest, because that is
 * the file in the diff.
 */
import { referencesIn } from '../lesson/manifest.js';
import { lessonUnlisted } from '../rules/across-files/lesson-unlisted.js';
import { workoutUnlisted } from '../rules/across-files/workout-unlisted.js';
import { inNfc, nameOf, parentOf } from '../text/paths.js';
import { quote } from '../text/words.js';
/**
 * Whether a problem is a warning that no manifest lists a lesson or workout. If the config makes this an
 * error, we do not move it to the manifest, because the manifest would then lose its JSON instead of the
 * unlisted file.
 */
const isUnlisted = ({ rule, severity }) => severity === 'warning' && (rule === lessonUnlisted.name || rule === workoutUnlisted.name);
/**
 * Finds where the earlier manifest listed `name`, and returns the index of the corresponding line in `now`,
 * which holds the present manifest's lines. Returns undefined if the earlier manifest did not list the name.
 */
function formerPlace({ source, yaml }, name, now) {
    const reference = referencesIn(yaml).find((each) => inNfc(each.name ?? '') === inNfc(name));
    if (!reference)
        return undefined;
    const line = source.lineAt(yaml.at(...reference.path).range.start);
    const kept = source.lines
        .slice(0, line)
        .findLast((text) => text.trim() !== '' && now.includes(text));
    const last = now.findLastIndex((text) => text.trim() !== '');
    return Math.max(0, Math.min(kept === undefined ? 0 : now.indexOf(kept) + 1, last));
}
/** Moves each "unlisted" warning from an untouched lesson or workout to the changed manifest that has dropped it. */
export function markOnManifests({ before, after }, build) {
    const files = new Map(build.files.map((file) => [file.path, file]));
    const affected = build.affected.flatMap((file) => {
        const problem = file.problems.find(isUnlisted);
        const isWorkout = file.kind === 'manifest';
        const named = isWorkout ? parentOf(file.path) : file.path.slice(0, -'.md'.length);
        const manifest = problem && files.get(after.readmeIn(parentOf(named)) ?? '');
        const former = manifest && before.manifestIn(parentOf(named));
        const lines = after.manifestIn(parentOf(named))?.source.lines;
        const line = former && lines && formerPlace(former, nameOf(named), lines);
        if (typeof line !== 'number')
            return file;
        const { rule, severity, fixElsewhere } = problem;
        const message = `${quote(nameOf(named))} is no longer listed here, so learners lose that ${isWorkout ? 'workout' : 'lesson'}. List it again, or else archive or delete it.`;
        const moved = {
            rule,
            severity,
            message,
            line: line + 1,
            endLine: line + 1,
            column: 1,
            endColumn: lines[line].length + 1,
            isOfChange: true,
            fixElsewhere,
        };
        files.set(manifest.path, {
            ...manifest,
            lines,
            problems: [...manifest.problems, moved].sort((a, b) => a.line - b.line),
        });
        const problems = file.problems.filter((each) => each !== problem);
        return problems.length > 0 ? { ...file, problems } : [];
    });
    return { ...build, files: [...files.values()], affected };
}
