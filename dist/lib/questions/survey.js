/** Collects the questions of a run's lessons. */
import { isError } from '../rules/problem.js';
import { allOf, count } from '../text/words.js';
import { askedIn, isFreeForm } from './asked.js';
import { fitsSheet, poseLesson } from './sheet.js';
export function survey(curriculum, files) {
    const all = files.filter(({ kind }) => kind === 'lesson');
    const lessons = all.flatMap(({ path }) => {
        const json = curriculum.structuredJson(path);
        return json ? { path, json, questions: askedIn(json) } : [];
    });
    return { lessons, broken: all.filter(({ problems }) => problems.some(isError)).length };
}
/**
 * Keeps only the questions that `wants` accepts, and drops the lessons that have no question left.
 */
export const narrowed = ({ lessons, broken }, wants) => ({
    lessons: lessons.flatMap((lesson) => {
        const questions = lesson.questions.filter(({ place }) => wants(lesson.path, place));
        return questions.length > 0 ? { ...lesson, questions } : [];
    }),
    broken,
});
/**
 * Prepares the lessons for a second reader, a person or model who answers the questions without seeing the
 * answer keys. Only the questions that have options to choose from are kept.
 */
export const posedLessons = ({ lessons }) => lessons.flatMap(({ path, json, questions }) => {
    const fitting = questions.filter(fitsSheet);
    return fitting.length > 0 ? poseLesson(path, json, fitting) : [];
});
/**
 * Returns a sentence that counts the questions and lessons that were left out, or `undefined` if none were.
 * `isBlind` means that the questions are for a second reader, who answers them without the answer keys.
 * That reader gets no free-form questions and no game rounds without options.
 */
export function leftOutNote({ lessons, broken }, isBlind) {
    const unfit = lessons.flatMap(({ questions }) => questions.filter((asked) => isBlind && !fitsSheet(asked)));
    const freeForm = unfit.filter(isFreeForm).length;
    const rounds = unfit.length - freeForm;
    const parts = [
        ...(freeForm > 0 ? [count(freeForm, 'free-form question')] : []),
        ...(rounds > 0 ? [`${count(rounds, 'game round')} with no options`] : []),
        ...(broken > 0 ? [`${count(broken, 'lesson')} with an error`] : []),
    ];
    return parts.length > 0 ? `Left out: ${allOf(parts)}.` : undefined;
}
