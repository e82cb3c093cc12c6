/** Finds the file that a link to `enki.com/glossary/…` means. */
import { joinPath, nameOf, parentOf } from '../../text/paths.js';
/** The `glossary` folders in a folder and in each one above it, the nearest first. */
export function glossariesAbove(folders, folder) {
    const own = folders.foldersIn(folder).has('glossary') ? [joinPath(folder, 'glossary')] : [];
    return folder === '' ? own : [...own, ...glossariesAbove(folders, parentOf(folder))];
}
/**
 * Returns the file of a glossary entry such as `general/queue`, from the glossary nearest to
 * `folder` that has it.
 */
export function findEntry(folders, folder, entry) {
    return glossariesAbove(folders, folder).flatMap((glossary) => {
        const group = parentOf(`${glossary}/${entry}`);
        const name = folders.markdownIn(group).get(nameOf(entry))?.[0];
        return name === undefined ? [] : joinPath(group, name);
    })[0];
}
