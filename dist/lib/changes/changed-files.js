/** Lists the files that a change touches. `Comparison` describes what the change means for learners. */
import { RunError } from '../curriculum/errors.js';
import { isMarkdown } from '../curriculum/paths.js';
/**
 * Lists the files in a changed submodule. git reports only the submodule's folder as changed, and none of its
 * files.
 */
function filesOfSubmodule(curriculum, folder) {
    const { files } = curriculum;
    if (!curriculum.selects(folder) || [...files.entriesOf(folder)].length > 0)
        return files.walk(folder);
    throw new RunError(`The change updates the submodule ${folder}, which is not checked out, so its lessons cannot be read. Check it out, or list it under "ignore" in the config.`);
}
/**
 * Extends the list with the files of each changed submodule, and with the symbolic links that lead to a
 * changed file.
 */
export function withLinkedFiles(curriculum, { paths, added }) {
    const { files } = curriculum;
    const folders = paths.filter((path) => files.hasFolder(path));
    const inFolders = (isAdded) => folders
        .filter((folder) => added.has(folder) === isAdded)
        .flatMap((folder) => filesOfSubmodule(curriculum, folder));
    const [inNew, inMoved] = [inFolders(true), inFolders(false)];
    const altered = new Set([...paths, ...inNew, ...inMoved]);
    const links = files
        .trackedLinks()
        .filter((path) => isMarkdown(path) && files.routeOf(path).some((step) => altered.has(step)));
    return {
        paths: [...new Set([...altered, ...links])].filter((path) => !files.hasFolder(path)),
        added: new Set([...added, ...inNew]),
        unknown: new Set(inMoved),
    };
}
/**
 * Returns a value to compare for each path: the text of a Markdown file, or the error message if it is
 * unreadable. Any other file gives '', and a missing file gives undefined.
 */
function textsOf(files, paths) {
    const markdown = paths.filter(isMarkdown);
    const texts = new Map();
    let batchEnd = 0;
    for (const [index, path] of markdown.entries()) {
        if (index === batchEnd)
            batchEnd = files.readAhead(markdown, index);
        const contents = files.entry(path) && files.read(path);
        if (contents)
            texts.set(path, 'text' in contents ? contents.text : contents.problem.message);
    }
    return paths.map((path) => files.entry(path) && (texts.get(path) ?? ''));
}
/**
 * Finds the changed files by reading both versions in full. That is slow, but works without a reliable list
 * of changes.
 */
export function differingFiles(before, after) {
    // A file that a sparse checkout leaves out has not been deleted, so it is not compared.
    const all = [...new Set([...before.walk(), ...after.walk()])].filter((path) => after.entry(path) || !after.hides(path));
    const [earlier, later] = [textsOf(before, all), textsOf(after, all)];
    const paths = all.filter((_, index) => earlier[index] !== later[index]);
    return { paths, added: new Set(paths.filter((path) => !before.entry(path))) };
}
