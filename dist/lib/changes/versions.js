/** Two versions of a curriculum, and where to look for what differs. */
import { Curriculum } from '../curriculum/curriculum.js';
import { FileSource } from '../curriculum/file-source.js';
import { isMarkdown, isReadme } from '../curriculum/paths.js';
import { parentOf } from '../text/paths.js';
/** The files of any two sources, which a list of changes is quicker to give where there is one. */
export function differingPaths(before, after) {
    const paths = [...new Set([...before.walk(), ...after.walk()])].filter(isMarkdown);
    const [earlier, later] = [before, after].map((files) => textsOf(files, paths));
    return paths.filter((_, index) => earlier[index] !== later[index]);
}
/** A file that cannot be read gives its problem, and one that is not there nothing. */
function textsOf(files, paths) {
    let batchEnd = 0;
    return paths.map((path, index) => {
        if (index === batchEnd)
            batchEnd = files.readAhead(paths, index);
        const contents = files.entry(path) && files.read(path);
        return contents && ('text' in contents ? contents.text : contents.problem.message);
    });
}
/** The files that did not change, and may still have started or stopped to compile, or to be read. */
export function bystanders({ before, after, paths }) {
    const all = () => [...before.files.walk(), ...after.files.walk()];
    if (before.options.config.text !== after.options.config.text)
        return all();
    const cameOrWent = paths.filter((path) => !before.files.entry(path) !== !after.files.entry(path));
    const hasFolderChanged = (path) => isReadme(path) ||
        before.files.hasFolder(parentOf(path)) !== after.files.hasFolder(parentOf(path));
    // Any course may name a course or a workout, and only its own workout names a lesson.
    if (cameOrWent.some(hasFolderChanged))
        return all().filter(isReadme);
    return cameOrWent.flatMap((path) => after.readmeIn(parentOf(path)) ?? []);
}
