import { gameOf, gameSection, stretchOf } from '../../lesson/game/read.js';
import { mergeConflict } from '../file/merge-conflict.js';
import { fenceUnclosed } from '../structure/fence-unclosed.js';
import { htmlUnclosed } from '../structure/html-unclosed.js';
/**
 * Returns the lesson's game, or undefined if an earlier error in its section, such as an unclosed
 * fence, makes its lines uncertain.
 */
export function gameToCheck(document, context) {
    const game = gameOf(document);
    if (!game)
        return undefined;
    const { line, endLine } = stretchOf(gameSection(document));
    return context.erred([fenceUnclosed, htmlUnclosed, mergeConflict], line, endLine)
        ? undefined
        : game;
}
/**
 * Returns the rounds of a `fillTheGap` or `evaluateThis` game, except those in which a syntax fault
 * makes the prompt or the answers uncertain.
 */
export const choiceRounds = (game) => game?.type === 'fillTheGap' || game?.type === 'evaluateThis'
    ? game.rounds.filter(({ isValid }) => isValid)
    : [];
