/**
 * Works out which files a change affects. A rule can see which other files exist and what the manifests say,
 * but never the text of another lesson. So an edit to a lesson affects that lesson alone, while any other
 * change may affect every file.
 */
import { isHidden, isReadme } from '../curriculum/paths.js';
import { parentOf } from '../text/paths.js';
/**
 * Whether a file is part of the curriculum, or undefined if it does not exist. Unless the file is a
 * manifest, this is all that a rule can learn about it while checking another file.
 */
const presenceOf = (curriculum, path) => curriculum.files.entry(path) && curriculum.isPart(path);
/** Whether the change leaves the config and the manifests alone, and neither adds nor removes a file. */
export function editsInPlace({ before, after, touched }) {
    const isManifest = (path) => isReadme(path) && [before, after].some((version) => version.hasManifest(parentOf(path)));
    const isInPlace = (path) => !isManifest(path) &&
        presenceOf(after, path) !== undefined &&
        presenceOf(before, path) === presenceOf(after, path);
    return (before.options.config.text === after.options.config.text &&
        touched.every((path) => isHidden(parentOf(path)) || isInPlace(path)));
}
/**
 * The files that may differ between the two versions in their problems, in their JSON, or in whether
 * learners can get to them.
 */
export const affectedPaths = (versions) => editsInPlace(versions)
    ? versions.touched
    : [...new Set([...versions.before.files.walk(), ...versions.after.files.walk()])];
