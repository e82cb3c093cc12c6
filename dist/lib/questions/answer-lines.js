import { withoutComments } from '../lesson/comments.js';
import { gameOf } from '../lesson/game/read.js';
import { Draft } from '../rules/draft.js';
/**
 * Finds the lines of a question's answers in the author's file, counted from 1. For a `bugSpot` round
 * they are its faulty lines, and for a `tetris` item its own line. The file must compile.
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
        // A round with no answers can compile if the config lowers that error. The round's first line
        // is used then.
        const lines = answers.length > 0 || !('line' in asked) ? answers : [asked];
        return lines.map(({ line }) => draft.originalLine(line) + 1);
    };
}
