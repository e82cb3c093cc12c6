import { Curriculum } from '../curriculum/curriculum.js';
import { Document } from '../lesson/document.js';
export const latest = ({ before, after }) => (after ?? before);
export function documentOf({ curriculum, path }) {
    const file = curriculum.load(path);
    return file && 'document' in file ? file.document : undefined;
}
/** `shownAs` gives the path that the reader knows for one under the root. */
export const changesJson = ({ files, unchanged }, shownAs = (path) => path) => ({
    changes: files.flatMap(({ path, found }) => found.map(({ change }) => ({
        file: shownAs(path),
        ...change,
        ...(change.kind === 'moved' && { from: shownAs(change.from) }),
    }))),
    unchanged: unchanged.map(shownAs),
});
