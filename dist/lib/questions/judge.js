/**
 * Decides whether a learner's answer is right. Apps, the preview and the check of a second reader's answers
 * all use this code. (A second reader is a person or model who answers the questions without seeing the
 * answer keys.)
 */
import { lookOf, shownText, visibleText } from '../lesson/shown.js';
/** The index of the correct answer for each gap. */
export const answerKeyOf = (answers) => [...answers.keys()]
    .filter((index) => answers[index].correct)
    .sort((a, b) => answers[a].correctIndex - answers[b].correctIndex);
/**
 * Whether an answer is right for one gap. A picked option is compared by its appearance, because
 * two options may have the same text. Typed text is compared with the rendered answer, because a
 * learner types no backticks or other Markdown.
 */
export const fillsGap = (given, expected) => typeof given === 'string'
    ? visibleText(given).trim() === visibleText(shownText(expected.text)).trim()
    : lookOf(given) === lookOf(expected);
/** Judges one try at a Practice, a Revision, a Quiz, or a game round that has answers. */
export function judge({ answers }, given) {
    const gaps = answerKeyOf(answers).map((expected, gap) => {
        const each = given[gap];
        const tried = typeof each === 'number' ? answers[each] : each;
        return tried !== undefined && tried !== null && fillsGap(tried, answers[expected]);
    });
    const hasSpare = given.slice(gaps.length).some((each) => each !== undefined && each !== null);
    return { correct: gaps.length > 0 && gaps.every(Boolean) && !hasSpare, gaps };
}
