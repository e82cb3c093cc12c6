import { BUG, inGame } from './examples.js';
import { gameToCheck } from './game-to-check.js';
export const gameCorrection = {
    name: 'game-correction',
    summary: 'a correction that changes nothing',
    severity: 'warning',
    reason: 'In `bugSpot`, a line that equals its own correction has no bug for the player to find.',
    example: inGame('bugSpot')(BUG.replace('[job]', '(job)'), BUG),
    check(document, context) {
        const game = gameToCheck(document, context);
        if (game?.type !== 'bugSpot')
            return;
        for (const { line, text, correction } of game.rounds.flatMap(({ code }) => code)) {
            // The comparison includes indentation, because wrong indentation may be the bug.
            if (correction !== text.trimEnd())
                continue;
            context.report({
                at: document.source.lineRange(line),
                message: 'This line is marked as the bug, but the correction under it says the same. Put the bug in, or change the correction.',
            });
        }
    },
};
