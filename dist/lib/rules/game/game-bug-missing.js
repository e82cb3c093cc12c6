import { CORRECTION } from '../../lesson/game/bug.js';
import { replaceLine } from '../../lesson/source.js';
import { inGame } from './examples.js';
import { withFaults } from './faults.js';
import { gameToCheck } from './game-to-check.js';
const WORDINGS = {
    'correction-stray': {
        message: 'A line that starts with // corrects the line above it, but there is no line for this one to correct. Move it under the faulty line. To show a comment, indent it.',
    },
};
function diagnose(source, { line, code }) {
    const indented = code.slice(1).filter(({ text }) => text.trimStart().startsWith(CORRECTION));
    if (indented.length !== 1) {
        return {
            at: source.lineRange(line),
            message: 'This round has no bug. Under the faulty line, type // in the first column and then the correct line.',
        };
    }
    const { text, line: meant } = indented[0];
    const [indent, correction] = [
        text.slice(0, text.indexOf(CORRECTION)),
        text.trim().slice(CORRECTION.length).trimStart(),
    ];
    return {
        at: source.lineRange(meant),
        message: 'This round has no bug, because an indented // is shown as code. If this is the correction, move its // to the first column.',
        unsafeFix: [replaceLine(meant, CORRECTION + indent + correction)],
        repair: [],
    };
}
export const gameBugMissing = withFaults(WORDINGS, {
    name: 'game-bug-missing',
    summary: 'a bugSpot round with no bug marked',
    severity: 'error',
    fixes: {
        unsafe: 'Moves the only `//` of the round to the first column, though it may be a comment.',
    },
    reason: 'In `bugSpot` a line that starts with `//` marks the line above it as the bug, in any language. Without such a line, the round has no bug for the player to tap.',
    example: inGame('bugSpot')('if (job)\n  jobs.push[job];\n  //jobs.push(job);', 'if (job)\n  jobs.push[job];\n//  jobs.push(job);'),
    check(document, context) {
        const game = gameToCheck(document, context);
        if (game?.type !== 'bugSpot')
            return;
        for (const round of game.rounds) {
            if (round.isValid && round.code.every(({ correction }) => correction === undefined))
                context.report(diagnose(document.source, round));
        }
    },
});
