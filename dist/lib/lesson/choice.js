/** What a question and a round of a game have in common: a prompt, and answers of which the first are correct. */
import { shownText } from './shown.js';
import { Source } from './source.js';
/** Each gap takes one answer. A Quiz or a round may ask with no gap, and then takes one. */
export const correctCount = (gaps, needsGap) => needsGap ? gaps : Math.max(1, gaps);
/** `item` is what the answer was read from. */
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
