import { gameOf, gameSection, stretchOf } from '../../lesson/game/read.js';
import { mergeConflict } from '../file/merge-conflict.js';
import { fenceUnclosed } from '../structure/fence-unclosed.js';
import { htmlUnclosed } from '../structure/html-unclosed.js';
/** The lesson's game, unless an earlier error leaves in doubt which lines it has. */
export function gameToCheck(document, context) {
    const game = gameOf(document);
    if (!game)
        return undefined;
    const { line, endLine } = stretchOf(gameSection(document));
    return context.erred([fenceUnclosed, htmlUnclosed, mergeConflict], line, endLine)
        ? undefined
        : game;
}
/** The rounds of `fillTheGap` or `evaluateThis` whose parts are not in doubt. */
export const choiceRounds = (game) => game?.type === 'fillTheGap' || game?.type === 'evaluateThis'
    ? game.rounds.filter(({ isSound }) => isSound)
    : [];
