import { gameOf, gameSection, stretchOf } from '../../lesson/game/read.js';
import { mergeConflict } from '../file/merge-conflict.js';
import { fenceUnclosed } from '../structure/fence-unclosed.js';
import { htmlUnclosed } from '../structure/html-unclosed.js';
/**
 * Returns the lesson's game. Returns undefined if the game's section has an unclosed fence, unclosed HTML
 * or a merge conflict, because it is then unclear which lines belong to the game.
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
