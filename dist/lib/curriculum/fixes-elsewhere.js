import { Document } from '../lesson/document.js';
import { fastReader } from '../lesson/markdown/fast-reader.js';
import { Source } from '../lesson/source.js';
import { editText } from '../rules/apply-fixes.js';
/**
 * Some problems are fixed in a manifest and not in the file that has the problem. This applies
 * those fixes to the manifest's text, one after the other.
 */
export function applyFixesElsewhere(text, problems) {
    const fixed = problems.flatMap((problem) => {
        const edits = problem.fixElsewhere.editsOn(new Document(new Source(text), 'manifest', fastReader));
        if (!edits)
            return [];
        text = editText(text, edits);
        const line = edits[0].line + 1;
        return { ...problem, line, endLine: line };
    });
    return { text, fixed };
}
/** Takes the problems whose fix is in another file, and groups them by the path of that file. */
export function byFixedFile(problems) {
    const groups = new Map();
    for (const problem of problems) {
        const path = problem.fixElsewhere?.path;
        if (path !== undefined)
            groups.set(path, [...(groups.get(path) ?? []), problem]);
    }
    return groups;
}
