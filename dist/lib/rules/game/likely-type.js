import { GAME_TYPES, hasRounds, } from '../../lesson/game/game.js';
import { gameSection, readGame, stretchOf } from '../../lesson/game/read.js';
import { LEAST_ANSWERS } from '../choice/answers.js';
/**
 * Whether at least one round has the parts that the game's type needs, such as two answers or a
 * corrected line.
 */
export function hasPlayableRound(game) {
    switch (game.type) {
        case 'fillTheGap':
        case 'evaluateThis':
            return game.rounds.some(({ isValid, answers }) => isValid && answers.length >= LEAST_ANSWERS);
        case 'bugSpot':
            // Code in fences is most likely the prompt of another type of game. There, a line that starts with
            // // is an ordinary comment, whereas in `bugSpot` it would be the correction of a bug.
            return (!game.faults.some(({ kind }) => kind === 'fence-in-bare-code') &&
                game.rounds.some(({ isValid, code }) => isValid && code.some(({ correction }) => correction !== undefined)));
        case 'tetris':
            return game.rounds.some(({ isValid }) => isValid);
        case 'bugScroll':
        case 'refactor':
            return false;
    }
}
/**
 * If the text of a "Game Content" section fits several types of game, the type with the lowest number
 * here is suggested.
 */
const RANKS = { tetris: 1, fillTheGap: 2, evaluateThis: 3, bugSpot: 4 };
const BY_RANK = GAME_TYPES.filter(hasRounds).sort((a, b) => RANKS[a] - RANKS[b]);
/**
 * Returns the type of game that the lesson's "Game Content" section is written for, or undefined if the
 * section fits no type.
 */
export function likelyType(document) {
    const stretch = stretchOf(gameSection(document));
    return BY_RANK.find((type) => hasPlayableRound(readGame(type, document.source, stretch)));
}
