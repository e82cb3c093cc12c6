import { withoutComments } from '../lesson/comments.js';
import { gameOf } from '../lesson/game/read.js';
import { Draft } from '../rules/draft.js';
/**
 * Returns a function that finds the line numbers (from 1) of a question's answers in the author's file. In
 * a `bugSpot` game the answers are the faulty lines of code. In a `tetris` game the answer is the line of
 * the item to sort. The file must compile.
 */
export function answerLinesIn(written) {
    const draft = new Draft(written.source);
    const document = withoutComments(written, (edits) => draft.repair(edits));
    return ({ section, round = 1 }) => {
        const asked = section === 'game'
            ? gameOf(document).rounds[round - 1]
            : document.questions.find(({ name }) => name.toLowerCase() === section);
        const answers = 'answers' in asked
            ? asked.answers
            : 'side' in asked
                ? [asked]
                : asked.code.filter(({ correction }) => correction !== undefined);
        // A game round with no answers is normally an error, but the config can make it a warning or turn the
        // rule off. The round's first line is used then.
        const lines = answers.length > 0 || !('line' in asked) ? answers : [asked];
        return lines.map(({ line }) => draft.originalLine(line) + 1);
    };
}
