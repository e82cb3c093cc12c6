import { hasRounds, isMinor } from '../../lesson/game/game.js';
import { gameSection } from '../../lesson/game/read.js';
import { headingRange } from '../../lesson/markdown/block-text.js';
import { CHOICE, FENCE, inGame } from './examples.js';
import { choiceRounds, gameToCheck } from './game-to-check.js';
const CHOICE_ADVICE = 'Write a fenced prompt, and list its answers under it.';
const ADVICE = {
    fillTheGap: CHOICE_ADVICE,
    evaluateThis: CHOICE_ADVICE,
    bugSpot: 'Write some code, and under the faulty line // and its correction.',
    tetris: `List items in a ${FENCE}false fence for the left side, and in a ${FENCE}true fence for the right.`,
};
export const gameEmpty = {
    name: 'game-empty',
    summary: 'a game or a round with nothing in it',
    severity: 'error',
    reason: 'A game with no rounds, or a round with an empty prompt, leaves nothing to play.',
    example: inGame('fillTheGap')(CHOICE.replace('queue.???();\n', ''), CHOICE),
    check(document, context) {
        const { source } = document;
        const game = gameToCheck(document, context);
        if (!game || !hasRounds(game.type))
            return;
        if (game.rounds.length === 0 && game.faults.every(isMinor)) {
            context.report({
                at: headingRange(source, gameSection(document).heading),
                message: `This game has no rounds. ${ADVICE[game.type]}`,
            });
        }
        for (const { code, line } of choiceRounds(game)) {
            if (code.trim() !== '')
                continue;
            const message = 'This prompt is empty. Write the question between its fences.';
            context.report({ at: source.lineRange(line), message });
        }
    },
};
