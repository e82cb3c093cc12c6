import { isMinor } from '../../lesson/game/game.js';
import { SIDE_TAGS } from '../../lesson/game/tetris.js';
import { FENCE, inGame, sides } from './examples.js';
import { gameToCheck } from './game-to-check.js';
const valid = sides('a pile of plates', 'a ticket line');
export const gameOneSide = {
    name: 'game-one-side',
    summary: 'all tetris items on one side',
    severity: 'warning',
    reason: 'Where every item of `tetris` goes the same way, a fence most likely has the wrong tag.',
    example: inGame('tetris')(valid.replace('true', 'false'), valid),
    check(document, context) {
        const game = gameToCheck(document, context);
        if (game?.type !== 'tetris' || !game.faults.every(isMinor))
            return;
        const used = game.rounds[0]?.side;
        if (!used || game.rounds.some(({ side }) => side !== used))
            return;
        const unused = used === 'left' ? 'right' : 'left';
        context.report({
            at: document.source.lineRange(game.fences.at(-1)),
            message: `Every item goes ${used}. Put those that go ${unused} in a fence that opens with ${FENCE}${SIDE_TAGS[unused]}.`,
        });
    },
};
