import { LIMITS } from '../../lesson/limits.js';
import { excerptsIn, isWithinLimits } from '../prose/in-games.js';
import { inGame, sides } from './examples.js';
import { gameToCheck } from './game-to-check.js';
const explained = (quote) => sides(`pop\n%exp\n${quote} The newest leaves.\n%`, 'shift');
export const gameUnchecked = {
    name: 'game-unchecked',
    summary: 'part of a round is too big to check',
    severity: 'warning',
    reason: `The rules on prose skip an explanation, or a prompt with its answers, of more than ${LIMITS.blockLength} characters or ${LIMITS.nesting} levels of nesting. It still reaches the JSON.`,
    example: inGame('tetris')(explained('>'.repeat(LIMITS.nesting + 1)), explained('>')),
    check(document, context) {
        if (!gameToCheck(document, context))
            return;
        for (const excerpt of excerptsIn(document)) {
            if (isWithinLimits(excerpt))
                continue;
            context.report({
                at: document.source.lineRange(excerpt.line + 1),
                message: `This text is over ${LIMITS.blockLength} characters long, or nested more than ${LIMITS.nesting} deep, so its wording and links were not checked. Shorten or flatten it.`,
            });
        }
    },
};
