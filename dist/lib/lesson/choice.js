/**
 * A "choice" is what a question and a game round have in common: a prompt and a list of answers,
 * with the correct answers first.
 */
import { shownText } from './shown.js';
import { Source } from './source.js';
/**
 * Returns how many answers are correct: one for each gap. A Quiz or a game round may have no gap,
 * and then has one correct answer.
 */
export const correctCount = (gaps, needsGap) => needsGap ? gaps : Math.max(1, gaps);
/**
 * Builds an answer from `item`, which is the list item or the lines where the answer is written.
 */
export function answerAt(source, item, text, correct) {
    const { line, endLine } = item;
    return {
        line,
        endLine,
        text,
        shown: shownText(text),
        correct,
        range: source.lineRange(line),
        item,
    };
}
export const correctAnswers = ({ answers }) => answers.filter(({ correct }) => correct);
