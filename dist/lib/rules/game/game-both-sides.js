import { quote } from '../../text/words.js';
import { citing } from '../rule.js';
import { inGame, sides } from './examples.js';
import { gameToCheck } from './game-to-check.js';
import { repeatedItems } from './repeats.js';
export const gameBothSides = {
    name: 'game-both-sides',
    summary: 'a tetris item on both sides',
    severity: 'error',
    reason: 'The player cannot know which way to send an item that is listed on both sides.',
    example: inGame('tetris')(sides('pop\npush', 'shift\npush'), sides('pop', 'shift')),
    check(document, context) {
        const game = gameToCheck(document, context);
        if (game?.type !== 'tetris')
            return;
        for (const { first, again } of repeatedItems(game, 'other')) {
            context.report({
                at: document.source.lineRange(again.line),
                message: citing(first.line, (onLine) => `${quote(again.text)} goes ${again.side} here, and ${first.side} ${onLine}. Delete it from one side.`),
            });
        }
    },
};
