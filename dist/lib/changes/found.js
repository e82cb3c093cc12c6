import { askedIn, keyedQuestion } from '../questions/asked.js';
export const latest = ({ before, after }) => (after ?? before);
export const documentOf = ({ curriculum, path }) => curriculum.documentAt(path);
/**
 * The questions of a file that are new to learners. If the lesson is new, or failed to compile before, these
 * are all its questions. Otherwise they are the questions that the change adds.
 */
export function newQuestionsOf({ after, found }) {
    if (after?.kind !== 'lesson' || !after.json)
        return [];
    const isNew = found.some(({ change }) => change.kind === 'added' || change.kind === 'mended');
    return isNew
        ? askedIn(after.json)
        : found.flatMap(({ change, asked }) => (change.kind === 'question-added' ? asked.after : []));
}
/**
 * Converts a comparison to the public JSON. `shownAs` turns a path under the root into the path to show to
 * the user.
 */
export const changesJson = ({ files, unchanged, lost, gained }, shownAs = (path) => path) => ({
    changes: files.flatMap(({ path, found }) => found.map(({ change }) => ({
        file: shownAs(path),
        ...change,
        ...(change.kind === 'moved' && { from: shownAs(change.from) }),
    }))),
    unchanged: unchanged.map(shownAs),
    lost: lost.map(shownAs),
    gained: gained.map(shownAs),
    newQuestions: files.flatMap((file) => newQuestionsOf(file).map((asked) => ({ file: shownAs(file.path), ...keyedQuestion(asked) }))),
});
