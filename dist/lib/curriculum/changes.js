import { RunError } from './errors.js';
import { isMarkdown } from './paths.js';
/** The files in a changed path that is a folder: git lists a submodule so, and none of its files. */
function filesOfSubmodule(curriculum, folder) {
    const { files: source } = curriculum;
    if (!curriculum.selects(folder) || [...source.entriesOf(folder)].length > 0)
        return source.walk(folder);
    throw new RunError(`The change moves the submodule ${folder}, which is not checked out, so its lessons cannot be read. Check it out, or list it under "ignore" in the config.`);
}
/** The files whose text the change may have altered: its own, and the links that lead to them. */
export function touchedFiles(curriculum, changes) {
    const { changed, removed } = changes;
    const { files: source } = curriculum;
    const files = changed.flatMap((path) => {
        if (source.entry(path))
            return path;
        return source.hasFolder(path) ? filesOfSubmodule(curriculum, path) : [];
    });
    const altered = new Set([...changed, ...files, ...removed]);
    const links = (changes.links ?? source.links()).filter((path) => isMarkdown(path) && source.routeOf(path).some((step) => altered.has(step)));
    return [...new Set([...files, ...links])];
}
